import type { Context } from "../../service/context.js";
import { resourceArnShape } from "../address.js";
import { readInput, required, structure } from "../shapes.js";
import type { Tags } from "../state.js";
import { openTags } from "../tags.js";

const SHAPE = structure({ resourceArn: required(resourceArnShape) });

export function listTagsForResource(context: Context, given: unknown): { tags: Tags } {
  const { resourceArn } = readInput<{ resourceArn: string }>(SHAPE, given);
  return { tags: openTags(context, "ListTagsForResource", resourceArn).tags };
}
