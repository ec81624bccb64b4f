import type { Context } from "../../service/context.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { completedBy, removeUpload, requireUpload, type UploadInput } from "../multipart/uploads.js";

export function abortMultipartUpload(context: Context, input: BucketInput & UploadInput): void {
  openBucket(context, input, "s3:AbortMultipartUpload");
  // Aborting an upload that was completed succeeds, and leaves the object alone.
  if (!completedBy(context.store, input)) removeUpload(context.store, requireUpload(context.store, input));
}
