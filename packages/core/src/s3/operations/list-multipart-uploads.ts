import type { ListMultipartUploadsRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { invalidArgument } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import { isId, isOlder } from "../ids.js";
import type { Input } from "../input.js";
import { listPage, type Page, pageSize } from "../listing/page.js";
import { findUpload } from "../multipart/uploads.js";
import { objectPath, type UploadRecord, uploads } from "../state.js";

export type ListMultipartUploadsInput = Input<ListMultipartUploadsRequest>;

/** By key, then oldest first. */
export function listMultipartUploads(context: Context, input: ListMultipartUploadsInput): Page<UploadRecord> {
  openBucket(context, input, "s3:ListBucketMultipartUploads");
  const { KeyMarker = "", UploadIdMarker: marker } = input;
  if (KeyMarker && marker && (!isId(marker) || isOfAnotherKey(context, input.Bucket, KeyMarker, marker)))
    throw invalidArgument("Invalid uploadId marker", "upload-id-marker", marker);
  return listPage(context, input, {
    table: uploads,
    from: KeyMarker,
    limit: pageSize(input.MaxUploads, "max-uploads"),
    items: (key, record) =>
      key === KeyMarker
        ? record.uploads.filter(({ uploadId }) => marker && isOlder(marker, uploadId))
        : record.uploads,
  });
}

/** The marker's upload may have ended since its page was sent, so one that is not found at all is no error. */
function isOfAnotherKey({ store }: Context, Bucket: string, Key: string, UploadId: string): boolean {
  if (findUpload(store, { Bucket, Key, UploadId })) return false;
  for (const [, record] of uploads.entries(store, objectPath(Bucket, ""))) {
    if (record.uploads.some(({ uploadId }) => uploadId === UploadId)) return true;
  }
  return false;
}
