import type { Context } from "../../service/context.js";
import type { ObjectInput } from "../input.js";
import { emitChange } from "../object/events.js";
import { openObject } from "../object/find.js";
import { replaceVersion, shownVersionId } from "../object/versions.js";

export function deleteObjectTagging(context: Context, input: ObjectInput): { VersionId?: string } {
  const found = openObject(context, input, "s3:DeleteObjectTagging");
  const version = replaceVersion(context, found, { tags: [] });
  emitChange(context, "ObjectTagging:Delete", found.bucket, found.key, version);
  return { VersionId: shownVersionId(found.bucket, version) };
}
