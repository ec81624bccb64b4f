import type { Context } from "../../service/context.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, bucketAddress } from "../address.js";
import { readInput, structure } from "../shapes.js";
import { vectorBuckets } from "../state.js";

export function deleteVectorBucketPolicy(context: Context, given: unknown): object {
  const address = bucketAddress(context, readInput(structure(BUCKET_MEMBERS), given));
  const { policy, ...bucket } = openBucket(context, "DeleteVectorBucketPolicy", address);
  if (policy) vectorBuckets.set(context.store, bucket.name, bucket);
  return {};
}
