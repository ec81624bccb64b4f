import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { DEFAULT_ALGORITHM } from "../checksums/algorithms.js";
import { digestOf, knownDigest } from "../checksums/digests.js";
import { type ChecksumInput, verifyChecksums } from "../checksums/verify.js";
import { openBucket } from "../find-bucket.js";
import { commitObject, type WriteOutput } from "../object/commit.js";
import { checkWriteConditions, type WriteConditions } from "../object/conditions.js";
import { type DescriptionInput, describeObject } from "../object/describe.js";
import { etagFor } from "../object/encryption.js";
import type { BucketRecord, Description } from "../state.js";

export type PutObjectHead = DescriptionInput & ChecksumInput & WriteConditions;
export type PutObjectInput = PutObjectHead & { Body: Body };

/** The checks that need no payload, so that an invalid upload fails before it is stored. */
export function checkPutObject(
  context: Context,
  input: PutObjectHead,
): { bucket: BucketRecord; description: Description } {
  const bucket = openBucket(context, input, "s3:PutObject");
  const description = describeObject(context, bucket, input);
  checkWriteConditions(context, bucket, input);
  return { bucket, description };
}

/** Makes an object of a body that is already stored. `creation` names the event: a form upload's is `Post`. */
export function putObject(
  context: Context,
  input: PutObjectInput,
  creation: "Put" | "Post" = "Put",
): WriteOutput {
  const { bucket, description } = checkPutObject(context, input);
  const body = input.Body;
  const claimed = verifyChecksums(input, (algorithm) => digestOf(context, body, algorithm), "hex");
  const algorithm = claimed?.algorithm ?? DEFAULT_ALGORITHM;
  const value = claimed ? digestOf(context, body, algorithm) : knownDigest(body, algorithm);
  const etag = etagFor(context, body, description.encryption);
  return commitObject(
    context,
    bucket,
    input.Key,
    { ...description, body, etag, checksum: { algorithm, type: "FULL_OBJECT", value } },
    creation,
  );
}
