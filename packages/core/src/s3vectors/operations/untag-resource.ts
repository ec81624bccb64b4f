import type { Context } from "../../service/context.js";
import { resourceArnShape } from "../address.js";
import { list, readInput, required, structure } from "../shapes.js";
import { checkNotReserved, openTags, tagKeyShape } from "../tags.js";

const SHAPE = structure({ resourceArn: required(resourceArnShape), tagKeys: required(list(tagKeyShape)) });

export function untagResource(context: Context, given: unknown): object {
  const { resourceArn, tagKeys } = readInput<{ resourceArn: string; tagKeys: string[] }>(SHAPE, given);
  const { tags, save } = openTags(context, "UntagResource", resourceArn, { "aws:TagKeys": tagKeys });
  checkNotReserved(tagKeys, "removed");
  save(Object.fromEntries(Object.entries(tags).filter(([key]) => !tagKeys.includes(key))));
  return {};
}
