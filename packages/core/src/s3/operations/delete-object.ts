import type { DeleteObjectOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { authorize } from "../access/authorize.js";
import { requireBucket } from "../find-bucket.js";
import type { ObjectInput } from "../input.js";
import { markKeyChanged } from "../multipart/uploads.js";
import { checkCurrentEtag } from "../object/conditions.js";
import { emitChange } from "../object/events.js";
import { actionFor, findVersion } from "../object/find.js";
import { type BypassInput, checkBypassApplies, checkDeletable } from "../object/lock.js";
import { addDeleteMarker, removeVersion } from "../object/versions.js";
import { versionsOf } from "../state.js";

export type DeleteObjectInput = ObjectInput & BypassInput & { IfMatch?: string };

/** Succeeds on a key or a version that is not there. In a DeleteObjects, even a missing key sends an event. */
export function deleteObject(
  context: Context,
  input: DeleteObjectInput,
  inBatch = false,
): DeleteObjectOutput {
  const { Key: key, VersionId, IfMatch } = input;
  const bucket = requireBucket(context, input);
  const version = findVersion(context.store, input);
  authorize(context, { action: actionFor("s3:DeleteObject", input), bucket, key, version, input });
  checkBypassApplies(bucket, input);
  if (IfMatch !== undefined) {
    if (IfMatch !== "*") authorize(context, { action: "s3:GetObject", bucket, key, version, input });
    checkCurrentEtag(context, input, IfMatch);
  }
  if (VersionId === undefined && bucket.settings.versioning) {
    const marker = addDeleteMarker(context, bucket, key);
    markKeyChanged(context.store, bucket.name, key);
    emitChange(context, "ObjectRemoved:DeleteMarkerCreated", bucket, key, marker);
    return { DeleteMarker: true, VersionId: marker.versionId };
  }
  if (!version) {
    if (inBatch && VersionId === undefined) emitChange(context, "ObjectRemoved:Delete", bucket, key);
    return { VersionId };
  }
  if (!version.deleteMarker) checkDeletable(context, { bucket, key, version }, input);
  if (version === versionsOf(context.store, bucket.name, key)[0])
    markKeyChanged(context.store, bucket.name, key);
  removeVersion(context, bucket, key, version.versionId);
  emitChange(context, "ObjectRemoved:Delete", bucket, key, version);
  return { DeleteMarker: version.deleteMarker, VersionId };
}
