import type { MultipartUpload } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { ownerOf } from "../access/owner.js";
import type { UploadRecord } from "../state.js";

/** What ListParts and ListMultipartUploads both say of an upload. */
export function describeUpload(
  context: Context,
  { key, uploadId, description, checksum }: UploadRecord,
): MultipartUpload {
  const owner = ownerOf(context);
  return {
    Key: key,
    UploadId: uploadId,
    Initiator: owner,
    Owner: owner,
    StorageClass: description.storageClass as MultipartUpload["StorageClass"],
    ChecksumAlgorithm: checksum?.algorithm,
    ChecksumType: checksum?.type,
  };
}
