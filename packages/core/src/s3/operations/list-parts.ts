import type { ListPartsOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { checksumMember } from "../checksums/algorithms.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { abortOf } from "../lifecycle/forecast.js";
import { describeUpload } from "../multipart/describe-upload.js";
import { type PartPageInput, pageOfParts } from "../multipart/part-page.js";
import { partsOf, requireUpload, type UploadInput } from "../multipart/uploads.js";
import { quoted } from "../object/conditions.js";
import { type CustomerKeyInput, checkKeyForPart } from "../object/customer-key.js";

export type ListPartsInput = BucketInput & UploadInput & PartPageInput & CustomerKeyInput;

export function listParts(context: Context, input: ListPartsInput): ListPartsOutput {
  const bucket = openBucket(context, input, "s3:ListMultipartUploadParts");
  const upload = requireUpload(context.store, input);
  // The parts' checksums are encrypted with the customer's key.
  if (upload.checksum) checkKeyForPart(upload.description.encryption, input);
  const { parts, ...paging } = pageOfParts(partsOf(context.store, upload), input);
  return {
    Bucket: bucket.name,
    ...describeUpload(context, upload),
    ...paging,
    ...abortOf(bucket, upload),
    Parts: parts.map(({ number, lastModified, etag, body, checksum }) => ({
      PartNumber: number,
      LastModified: new Date(lastModified),
      ETag: quoted(etag),
      Size: body.size,
      ...(upload.checksum && checksumMember(upload.checksum.algorithm, checksum?.value)),
    })),
  };
}
