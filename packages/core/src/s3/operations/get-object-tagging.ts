import type { Context } from "../../service/context.js";
import type { ObjectInput } from "../input.js";
import { openObject } from "../object/find.js";
import { shownVersionId } from "../object/versions.js";
import type { Tag } from "../state.js";

export function getObjectTagging(
  context: Context,
  input: ObjectInput,
): { TagSet: readonly Tag[]; VersionId?: string } {
  const { bucket, version } = openObject(context, input, "s3:GetObjectTagging");
  // S3 promises no order.
  return {
    TagSet: context.chaos?.shuffled(version.tags) ?? version.tags,
    VersionId: shownVersionId(bucket, version),
  };
}
