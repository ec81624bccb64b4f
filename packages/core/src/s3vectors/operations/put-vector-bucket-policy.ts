import type { PolicyDocument } from "../../api/options.js";
import { parseResourcePolicy } from "../../iam/validate.js";
import type { Context } from "../../service/context.js";
import { ServiceError } from "../../service/service-error.js";
import { openBucket } from "../access.js";
import { BUCKET_MEMBERS, type BucketInput, bucketAddress } from "../address.js";
import { invalid } from "../errors.js";
import { readInput, required, structure, text } from "../shapes.js";
import { vectorBuckets } from "../state.js";

const MAX_POLICY_BYTES = 20 * 1024;
const MALFORMED = "The provided policy is malformed or invalid";
const SHAPE = structure({ ...BUCKET_MEMBERS, policy: required(text()) });

export function putVectorBucketPolicy(context: Context, given: unknown): object {
  const input = readInput<BucketInput & { policy: string }>(SHAPE, given);
  const bucket = openBucket(context, "PutVectorBucketPolicy", bucketAddress(context, input));
  vectorBuckets.set(context.store, bucket.name, { ...bucket, policy: parsePolicy(input.policy) });
  return {};
}

function parsePolicy(json: string): PolicyDocument {
  const bytes = Buffer.byteLength(json.replace(/\s+/g, ""));
  if (bytes > MAX_POLICY_BYTES) {
    throw invalid(
      MALFORMED,
      `It takes ${bytes} bytes without white space, and the limit is ${MAX_POLICY_BYTES}.`,
    );
  }
  try {
    return parseResourcePolicy(json);
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    const hint = [error.message.replace(/[^.?!]$/, "$&."), error.extras.hint].filter(Boolean).join(" ");
    throw invalid(MALFORMED, hint);
  }
}
