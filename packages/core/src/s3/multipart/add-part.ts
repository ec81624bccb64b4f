import type { UploadPartOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { type Algorithm, checksumMember } from "../checksums/algorithms.js";
import { digestOf } from "../checksums/digests.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { quoted } from "../object/conditions.js";
import { type CustomerKeyInput, checkKeyForPart } from "../object/customer-key.js";
import { encryptionOutput, etagFor } from "../object/encryption.js";
import { timeOfWrite } from "../object/versions.js";
import type { UploadRecord } from "../state.js";
import { checkPartNumber, requireUpload, setPart, type UploadInput } from "./uploads.js";

export interface PartInput extends BucketInput, UploadInput, CustomerKeyInput {
  PartNumber: number;
}

/** The upload that a part may be added to. */
export function openUploadForPart(context: Context, input: PartInput): UploadRecord {
  openBucket(context, input, "s3:PutObject");
  checkPartNumber(input.PartNumber);
  const upload = requireUpload(context.store, input);
  checkKeyForPart(upload.description.encryption, input);
  return upload;
}

/** Replaces any part of that number. */
export function addPart(
  context: Context,
  upload: UploadRecord,
  number: number,
  body: Body,
  algorithm: Algorithm | undefined = upload.checksum?.algorithm,
): UploadPartOutput {
  const { encryption } = upload.description;
  const etag = etagFor(context, body, encryption);
  const checksum = algorithm && { algorithm, value: digestOf(context, body, algorithm) };
  setPart(context.store, upload, { number, lastModified: timeOfWrite(context), body, etag, checksum });
  return {
    ETag: quoted(etag),
    ...(checksum && checksumMember(checksum.algorithm, checksum.value)),
    ...encryptionOutput(encryption),
  };
}
