import { createHash } from "node:crypto";
import type { Context } from "../../service/context.js";
import { Body } from "../../store/body.js";
import type { ChecksumMembers } from "../checksums/algorithms.js";
import { invalidRequest } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { checkChecksumType, completedChecksum } from "../multipart/checksums.js";
import { chooseParts, type NamedPart } from "../multipart/choose-parts.js";
import { completedBy, removeUpload, requireUpload, type UploadInput } from "../multipart/uploads.js";
import { commitObject, type WriteOutput, writeOutput } from "../object/commit.js";
import {
  checkWriteConditions,
  isConditional,
  unquoted,
  type WriteConditions,
  writeConflict,
} from "../object/conditions.js";
import { type CustomerKeyInput, checkKeyForPart } from "../object/customer-key.js";
import { NULL_VERSION } from "../state.js";

export interface CompleteMultipartUploadInput
  extends BucketInput,
    UploadInput,
    WriteConditions,
    CustomerKeyInput,
    ChecksumMembers {
  MultipartUpload?: { Parts: NamedPart[] };
  ChecksumType?: string;
  MpuObjectSize?: number;
}

/** The object is made of the parts' own files, so no bytes move. */
export function completeMultipartUpload(context: Context, input: CompleteMultipartUploadInput): WriteOutput {
  const { store } = context;
  const bucket = openBucket(context, input, "s3:PutObject");
  const named = input.MultipartUpload?.Parts;
  if (!named) {
    requireUpload(store, input);
    throw invalidRequest("You must specify at least one part");
  }
  const etag = etagOf(named);
  const finished = completedBy(store, input);
  // A client that never got the first answer sends the request again.
  if (finished?.etag === etag) return writeOutput({ bucket, key: input.Key, version: finished });

  const upload = requireUpload(store, input);
  const { description, uploadId } = upload;
  if (upload.checksum || input.SSECustomerKey !== undefined) checkKeyForPart(description.encryption, input);
  checkChecksumType(upload, input.ChecksumType);
  const parts = chooseParts(store, upload, named);
  const body = Body.join(parts.map((part) => part.body));
  if (input.MpuObjectSize !== undefined && input.MpuObjectSize !== body.size) {
    throw invalidRequest(
      `The provided 'x-amz-mp-object-size' header value ${input.MpuObjectSize} does not match what was computed: ${body.size}`,
    );
  }
  const checksum = completedChecksum(context, upload, parts, input);
  checkWriteConditions(context, bucket, input);
  if (upload.keyChanged && isConditional(input)) {
    throw writeConflict(
      input,
      `"${input.Key}" was written or deleted after this upload began. Start a new upload.`,
    );
  }
  const summaries = parts.map((part) => ({
    number: part.number,
    size: part.body.size,
    checksum: upload.checksum && part.checksum?.value,
  }));
  // S3 dates the object from the start of its upload.
  const lastModified = upload.initiated;
  const content = { ...description, body, etag, checksum, parts: summaries, uploadId, lastModified };
  removeUpload(store, upload);
  // Without versions, S3 may let a change that was made since the upload began stand.
  if (upload.keyChanged && !bucket.settings.versioning && context.chaos?.below(2) === 0)
    return writeOutput({ bucket, key: input.Key, version: { ...content, versionId: NULL_VERSION } });
  return commitObject(context, bucket, input.Key, content, "CompleteMultipartUpload");
}

function etagOf(parts: readonly NamedPart[]): string {
  const hash = createHash("md5");
  for (const { ETag } of parts) hash.update(Buffer.from(unquoted(ETag), "hex"));
  return `${hash.digest("hex")}-${parts.length}`;
}
