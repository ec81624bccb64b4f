import type { UploadPartOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { authorize } from "../access/authorize.js";
import { type Algorithm, checksumMember } from "../checksums/algorithms.js";
import { digestOf } from "../checksums/digests.js";
import { requireBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { quoted } from "../object/conditions.js";
import { type CustomerKeyInput, checkKeyForPart } from "../object/customer-key.js";
import { encryptionOutput, etagFor } from "../object/encryption.js";
import { timeOfWrite } from "../object/versions.js";
import type { BucketRecord, UploadRecord } from "../state.js";
import { checkPartNumber, findUpload, requireUpload, setPart, type UploadInput } from "./uploads.js";

export interface PartInput extends BucketInput, UploadInput, CustomerKeyInput {
  PartNumber: number;
}

/** The bucket, if the caller may write to the upload. A policy sees the encryption that the upload began with. */
export function openUploadBucket(context: Context, input: BucketInput & UploadInput): BucketRecord {
  const bucket = requireBucket(context, input);
  const upload = findUpload(context.store, input);
  authorize(context, {
    action: "s3:PutObject",
    bucket,
    key: input.Key,
    input: { ...upload?.requested, ...input },
  });
  return bucket;
}

/** The upload that a part may be added to. */
export function openUploadForPart(context: Context, input: PartInput): UploadRecord {
  openUploadBucket(context, input);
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
