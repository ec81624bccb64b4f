import type { Context } from "../../service/context.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, type BucketInput, bucketAddress } from "../address.js";
import { checkModeAllowed, indexModeShape } from "../index-mode.js";
import { readInput, required, structure } from "../shapes.js";
import { type IndexMode, vectorBuckets } from "../state.js";

const SHAPE = structure({ ...BUCKET_MEMBERS, defaultIndexMode: required(indexModeShape) });

/** Affects only the indexes that are created afterwards. */
export function putVectorBucketDefaultIndexMode(context: Context, given: unknown): object {
  const { defaultIndexMode, ...input } = readInput<BucketInput & { defaultIndexMode: IndexMode }>(
    SHAPE,
    given,
  );
  const bucket = openBucket(context, "PutVectorBucketDefaultIndexMode", bucketAddress(context, input));
  checkModeAllowed(bucket, defaultIndexMode, "defaultIndexMode");
  vectorBuckets.set(context.store, bucket.name, { ...bucket, defaultIndexMode });
  return {};
}
