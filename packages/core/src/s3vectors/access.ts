import { authorize } from "../iam/authorize.js";
import type { ConditionValues } from "../iam/condition-keys.js";
import type { Context } from "../service/context.js";
import type { ServiceError } from "../service/service-error.js";
import { closest } from "../support/suggest.js";
import { type Address, arnOf, type IndexAddress } from "./address.js";
import { vectorsError } from "./errors.js";
import {
  type IndexRecord,
  type Tags,
  type VectorBucketRecord,
  vectorBuckets,
  vectorIndexes,
} from "./state.js";

/** A request on the wire adds what a policy may ask about its connection. */
export interface ConnectedContext extends Context {
  connection?(): ConditionValues;
}

/** Throws unless the caller may take `action`, named without its `s3vectors:`, at the address. */
export function permit(
  context: ConnectedContext,
  action: string,
  address: Address,
  more?: ConditionValues,
): void {
  const bucket = vectorBuckets.get(context.store, address.vectorBucket);
  const conditions = (): ConditionValues => {
    const resource =
      address.index === undefined ? bucket : findIndex(context, address.vectorBucket, address.index);
    return {
      ...context.connection?.(),
      ...tagConditions("aws:ResourceTag", resource?.tags),
      ...tagConditions("s3vectors:VectorBucketTag", bucket?.tags),
      ...more,
    };
  };
  authorize(context, {
    action: `s3vectors:${action}`,
    resource: arnOf(address),
    policy: bucket?.policy,
    conditions,
  });
}

export function tagConditions(prefix: string, tags: Tags = {}): ConditionValues {
  return Object.fromEntries(Object.entries(tags).map(([key, value]) => [`${prefix}/${key}`, value]));
}

export function findIndex({ store }: Context, vectorBucket: string, name: string): IndexRecord | undefined {
  return vectorIndexes.get(store, `${vectorBucket}/${name}`);
}

export function openBucket(context: Context, action: string, address: Address): VectorBucketRecord {
  permit(context, action, address);
  return requireBucket(context, address);
}

export function openIndex(context: Context, action: string, address: IndexAddress): IndexRecord {
  permit(context, action, address);
  return requireIndex(context, address);
}

export function requireBucket(context: Context, { vectorBucket }: Address): VectorBucketRecord {
  const bucket = vectorBuckets.get(context.store, vectorBucket);
  if (bucket) return bucket;
  const known = nearNames(context, vectorBucket, vectorBuckets.entries(context.store));
  throw vectorsError(
    "NotFoundException",
    "The specified vector bucket could not be found",
    `There is no vector bucket "${vectorBucket}".${known} Make it with CreateVectorBucket; an ordinary S3 bucket is a different resource.`,
  );
}

export function requireIndex(context: Context, { vectorBucket, index }: IndexAddress): IndexRecord {
  const found = findIndex(context, vectorBucket, index);
  if (!found) throw noSuchIndex(context, `${vectorBucket}/${index}`);
  return found;
}

export function noSuchIndex(context: Context, name: string): ServiceError {
  const known = nearNames(context, name, vectorIndexes.entries(context.store));
  return vectorsError(
    "NotFoundException",
    "The specified index could not be found",
    `There is no index "${name}".${known} Create it, or seed it with { index: "${name}" }.`,
  );
}

function nearNames({ caller }: Context, wanted: string, entries: Iterable<[string, unknown]>): string {
  // A caller who is limited by a policy may have no right to list them.
  if (caller.kind === "anonymous" || (caller.kind === "key" && caller.policy)) return "";
  const names = closest(
    wanted,
    Array.from(entries, ([name]) => name),
    5,
  );
  return names.length === 0 ? " None exists yet." : ` Closest: ${names.join(", ")}.`;
}
