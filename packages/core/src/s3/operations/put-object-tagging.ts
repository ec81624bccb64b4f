import type { Context } from "../../service/context.js";
import type { ObjectInput } from "../input.js";
import { emitChange } from "../object/events.js";
import { openObject } from "../object/find.js";
import { checkTags } from "../object/tags.js";
import { replaceVersion, shownVersionId } from "../object/versions.js";
import type { Tag } from "../state.js";

export type PutObjectTaggingInput = ObjectInput & { Tagging: { TagSet: readonly Tag[] } };

export function putObjectTagging(context: Context, input: PutObjectTaggingInput): { VersionId?: string } {
  const found = openObject(context, input, "s3:PutObjectTagging");
  const version = replaceVersion(context, found, { tags: checkTags(input.Tagging.TagSet) });
  emitChange(context, "ObjectTagging:Put", found.bucket, found.key, version);
  return { VersionId: shownVersionId(found.bucket, version) };
}
