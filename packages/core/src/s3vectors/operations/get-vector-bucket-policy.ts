import type { Context } from "../../service/context.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, bucketAddress } from "../address.js";
import { vectorsError } from "../errors.js";
import { readInput, structure } from "../shapes.js";

export function getVectorBucketPolicy(context: Context, given: unknown): { policy: string } {
  const address = bucketAddress(context, readInput(structure(BUCKET_MEMBERS), given));
  const { name, policy } = openBucket(context, "GetVectorBucketPolicy", address);
  if (policy) return { policy: JSON.stringify(policy) };
  const hint = `The vector bucket "${name}" exists, and has no policy.`;
  throw vectorsError("NotFoundException", "The specified vector bucket policy could not be found", hint);
}
