import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { removeUpload } from "../multipart/uploads.js";
import { buckets, objectPath, objects, uploads } from "../state.js";

export function deleteBucket(context: Context, input: BucketInput): void {
  const { store } = context;
  const { name, settings } = openBucket(context, input, "s3:DeleteBucket");
  const prefix = objectPath(name, "");
  const [first] = objects.entries(store, prefix);
  if (first) {
    const [path, { versions }] = first;
    const what = versions[0]?.deleteMarker ? "a delete marker for" : "the object";
    throw s3Error("BucketNotEmpty", {
      message:
        settings.versioning &&
        "The bucket you tried to delete is not empty. You must delete all versions in the bucket.",
      details: { BucketName: name },
      hint: `It still holds ${what} "${path.slice(prefix.length)}".`,
    });
  }
  for (const [, record] of [...uploads.entries(store, prefix)]) {
    for (const upload of record.uploads) removeUpload(store, upload);
  }
  buckets.delete(store, name);
}
