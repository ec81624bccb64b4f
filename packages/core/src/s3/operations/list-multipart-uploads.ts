import type { ListMultipartUploadsRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { invalidArgument } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import { isId, isOlder } from "../ids.js";
import type { Input } from "../input.js";
import { listPage, type Page, pageSize } from "../listing/page.js";
import { type UploadRecord, uploads } from "../state.js";

export type ListMultipartUploadsInput = Input<ListMultipartUploadsRequest>;

/** By key, then oldest first. */
export function listMultipartUploads(context: Context, input: ListMultipartUploadsInput): Page<UploadRecord> {
  openBucket(context, input, "s3:ListBucketMultipartUploads");
  const { KeyMarker = "", UploadIdMarker: marker } = input;
  if (KeyMarker && marker && !isId(marker))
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
