import type { ConditionValues } from "../iam/condition-keys.js";
import type { Context } from "../service/context.js";
import { permit, requireBucket, requireIndex, tagConditions } from "./access.js";
import { arnAddress } from "./address.js";
import { invalid, quote } from "./errors.js";
import { map, type Shape, text } from "./shapes.js";
import { indexId, type Tags, vectorBuckets, vectorIndexes } from "./state.js";

const MAX_TAGS = 50;
const TAG_TEXT = {
  test: /^[\p{L}\p{Z}\p{N}_.:/=+\-@]*$/u,
  shown: "^([\\p{L}\\p{Z}\\p{N}_.:/=+\\-@]*)$",
  hint: "A tag takes letters, digits, spaces and _ . : / = + - @.",
};

export const tagKeyShape: Shape = text([1, 128], TAG_TEXT);
export const tagsShape: Shape = map(tagKeyShape, text([0, 256], TAG_TEXT));

/** `verb` is what AWS's message says the caller cannot do. */
export function checkNotReserved(keys: readonly string[], verb: string): void {
  const reserved = keys.find((key) => /^aws:/i.test(key));
  if (reserved === undefined) return;
  const hint = `The tag ${quote(reserved)} starts with "aws:", which is reserved for AWS's own tags. Leave it out.`;
  throw invalid(`System tags cannot be ${verb} by requester`, hint);
}

export function mergeTags(existing: Tags, added: Tags = {}): Tags {
  checkNotReserved(Object.keys(added), "added/updated");
  const merged = { ...existing, ...added };
  const count = Object.keys(merged).length;
  if (count <= MAX_TAGS) return merged;
  throw invalid("Too many tags specified", `That makes ${count} tags, and a resource takes ${MAX_TAGS}.`);
}

export function requestTagConditions(tags: Tags = {}): ConditionValues {
  return { ...tagConditions("aws:RequestTag", tags), "aws:TagKeys": Object.keys(tags) };
}

/** The tags of the vector bucket or index at `arn`, and the way to replace them. */
export function openTags(
  context: Context,
  action: string,
  arn: string,
  conditions?: ConditionValues,
): { tags: Tags; save(tags: Tags): void } {
  const { store } = context;
  const address = arnAddress(context, arn);
  permit(context, action, address, conditions);
  const bucket = requireBucket(context, address);
  if (address.index === undefined) {
    return { tags: bucket.tags, save: (tags) => vectorBuckets.set(store, bucket.name, { ...bucket, tags }) };
  }
  const index = requireIndex(context, { ...address, index: address.index });
  return { tags: index.tags, save: (tags) => vectorIndexes.set(store, indexId(index), { ...index, tags }) };
}
