import type { Context } from "../../service/context.js";
import { resourceArnShape } from "../address.js";
import { readInput, required, structure } from "../shapes.js";
import type { Tags } from "../state.js";
import { mergeTags, openTags, requestTagConditions, tagsShape } from "../tags.js";

const SHAPE = structure({ resourceArn: required(resourceArnShape), tags: required(tagsShape) });

export function tagResource(context: Context, given: unknown): object {
  const input = readInput<{ resourceArn: string; tags: Tags }>(SHAPE, given);
  const { tags, save } = openTags(
    context,
    "TagResource",
    input.resourceArn,
    requestTagConditions(input.tags),
  );
  save(mergeTags(tags, input.tags));
  return {};
}
