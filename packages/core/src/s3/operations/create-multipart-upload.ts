import type { CreateMultipartUploadOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { assertSigned } from "../access/anonymous.js";
import { writeConditions } from "../access/conditions.js";
import { openBucket } from "../find-bucket.js";
import { newId } from "../ids.js";
import { abortOf } from "../lifecycle/forecast.js";
import { plannedChecksum } from "../multipart/checksums.js";
import { addUpload } from "../multipart/uploads.js";
import { type DescriptionInput, describeObject } from "../object/describe.js";
import { encryptionOutputOfWrite } from "../object/encryption.js";
import { timeOfWrite } from "../object/versions.js";
import type { UploadRecord } from "../state.js";

export interface CreateMultipartUploadInput extends DescriptionInput {
  ChecksumAlgorithm?: string;
  ChecksumType?: string;
}

export function createMultipartUpload(
  context: Context,
  input: CreateMultipartUploadInput,
): CreateMultipartUploadOutput {
  const bucket = openBucket(context, input, "s3:PutObject");
  assertSigned(context, "initiate multipart uploads");
  const { Bucket, Key } = input;
  const upload: UploadRecord = {
    bucket: Bucket,
    key: Key,
    uploadId: newId(),
    initiated: timeOfWrite(context),
    description: describeObject(context, bucket, input),
    conditions: writeConditions(context, input),
    checksum: plannedChecksum(input),
  };
  addUpload(context.store, upload);
  return {
    Bucket,
    Key,
    UploadId: upload.uploadId,
    ChecksumAlgorithm: upload.checksum?.algorithm,
    ChecksumType: upload.checksum?.type,
    ...abortOf(bucket, upload),
    ...encryptionOutputOfWrite(upload.description.encryption),
  };
}
