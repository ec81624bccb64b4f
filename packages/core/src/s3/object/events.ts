import type { Context } from "../../service/context.js";
import type { BucketRecord, Version } from "../state.js";
import { shownVersionId } from "./versions.js";

/** Reports a change under S3's event name, such as `ObjectCreated:Put`. */
export function emitChange(
  context: Context,
  name: string,
  bucket: BucketRecord,
  key: string,
  version?: Version,
  extra?: Record<string, unknown>,
): void {
  const content =
    version && !version.deleteMarker && !/^(ObjectRemoved|LifecycleExpiration):/.test(name)
      ? version
      : undefined;
  context.emit({
    kind: "object",
    name,
    bucket: bucket.name,
    region: bucket.region,
    key,
    size: /^Object(Tagging|Acl):/.test(name) ? undefined : content?.body.size,
    eTag: content?.etag,
    versionId: version && shownVersionId(bucket, version),
    extra,
  });
}
