import type { MultipartUpload } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { DISPLAY_NAME, ownerOf } from "../access/owner.js";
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
    // Unlike an owner, an initiator still has a display name.
    Initiator: { ...owner, DisplayName: DISPLAY_NAME },
    Owner: owner,
    StorageClass: description.storageClass as MultipartUpload["StorageClass"],
    ChecksumAlgorithm: checksum?.algorithm,
    ChecksumType: checksum?.type,
  };
}
