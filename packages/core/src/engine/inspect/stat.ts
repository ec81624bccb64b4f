import type { ObjectStat } from "../../api/buckets.js";
import { quoted } from "../../s3/object/conditions.js";
import type { FoundObject } from "../../s3/object/find.js";
import { shownVersionId } from "../../s3/object/versions.js";
import { writeOptionsOf } from "../../s3/write-object.js";
import type { Context } from "../../service/context.js";

export function statOf(context: Context, { bucket, key, version }: FoundObject): ObjectStat {
  const { acl, kmsKeyId, ...options } = writeOptionsOf(context, bucket.name, version);
  const versionId = shownVersionId(bucket, version);
  return {
    key,
    size: version.body.size,
    type: version.headers.ContentType,
    etag: quoted(version.etag),
    lastModified: new Date(version.lastModified),
    metadata: {},
    tags: {},
    storageClass: version.storageClass,
    encryption: version.encryption.type,
    ...(versionId && { versionId }),
    ...options,
  };
}
