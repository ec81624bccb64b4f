import type { UploadPartOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { digestOf } from "../checksums/digests.js";
import { type ChecksumInput, verifyChecksums } from "../checksums/verify.js";
import { addPart, openUploadForPart, type PartInput } from "../multipart/add-part.js";
import { checkPartAlgorithm } from "../multipart/checksums.js";

export type UploadPartHead = PartInput & ChecksumInput;

export function uploadPart(context: Context, input: UploadPartHead & { Body: Body }): UploadPartOutput {
  const upload = openUploadForPart(context, input);
  const claimed = verifyChecksums(input, (algorithm) => digestOf(context, input.Body, algorithm));
  checkPartAlgorithm(upload, claimed?.algorithm);
  return addPart(context, upload, input.PartNumber, input.Body, claimed?.algorithm);
}
