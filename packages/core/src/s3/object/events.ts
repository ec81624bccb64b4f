import type { Context } from "../../service/context.js";
import type { BucketRecord, Version } from "../state.js";
import { writtenVersionId } from "./versions.js";

const EMPTY_ETAG = "d41d8cd98f00b204e9800998ecf8427e";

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
    eTag: name === "ObjectRemoved:DeleteMarkerCreated" ? EMPTY_ETAG : content?.etag,
    versionId: version && writtenVersionId(version),
    extra,
  });
}
