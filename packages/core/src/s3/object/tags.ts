import { invalidArgument, s3Error } from "../errors.js";
import type { Tag } from "../state.js";

const MAX_OBJECT_TAGS = 10;
const LIMITS = { Key: 128, Value: 256 };
const FORBIDDEN = /[^\p{L}\p{M}\p{Z}\p{N}_.:/=+@-]/u;

/** Gives the tags back, if S3 would take them. */
export function checkTags(tags: readonly Tag[], max: number = MAX_OBJECT_TAGS): readonly Tag[] {
  if (tags.length > max) {
    const message =
      max === MAX_OBJECT_TAGS
        ? `Object tags cannot be greater than ${max}`
        : `Bucket tag count cannot be greater than ${max}`;
    throw s3Error("BadRequest", { message });
  }
  const seen = new Set<string>();
  for (const tag of tags) {
    checkText(tag, "Key");
    checkText(tag, "Value");
    if (tag.Key.startsWith("aws:")) throw invalidTag(tag, "Your TagKey cannot be prefixed with aws:");
    if (seen.has(tag.Key)) throw invalidTag(tag, "Cannot provide multiple Tags with the same key");
    seen.add(tag.Key);
  }
  return tags;
}

/** The tags of a write: a list, or the query string of `x-amz-tagging`. */
export function parseTagging(tagging: string | readonly Tag[] | undefined): readonly Tag[] {
  if (typeof tagging !== "string") return checkTags(tagging ?? []);
  const pairs = new URLSearchParams(`&${tagging}`);
  // S3 does not keep the header's order.
  pairs.sort();
  const tags = Array.from(pairs, ([Key, Value]) => ({ Key, Value }));
  if (new Set(tags.map(({ Key }) => Key)).size < tags.length) {
    throw invalidArgument(
      "The header 'x-amz-tagging' shall be encoded as UTF-8 then URLEncoded URL query parameters without tag name duplicates.",
      "x-amz-tagging",
      tagging,
    );
  }
  return checkTags(tags);
}

function checkText(tag: Tag, part: keyof Tag): void {
  const text = tag[part];
  if (text.length > LIMITS[part]) {
    throw invalidTag(tag, `The Tag${part} you have provided is too long, max ${LIMITS[part]}`);
  }
  const message = `The Tag${part} you have provided is invalid`;
  if (part === "Key" && text === "") throw invalidTag(tag, message, "A tag's key cannot be empty.");
  const [char] = FORBIDDEN.exec(text) ?? [];
  if (char === undefined) return;
  throw invalidTag(
    tag,
    message,
    `The tag "${tag.Key}" has ${JSON.stringify(char)}. Tags take only letters, digits, spaces and + - = . _ : / @`,
  );
}

function invalidTag({ Key, Value }: Tag, message: string, hint?: string): Error {
  return s3Error("InvalidTag", { message, hint, details: { TagKey: Key, TagValue: Value } });
}
