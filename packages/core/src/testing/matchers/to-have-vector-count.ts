import type { PrefixOptions } from "../../api/matchers.js";
import { COUNT, checkArgument } from "./arguments.js";
import { checkCount } from "./count.js";
import { prefixOf } from "./prefix.js";
import { describeSubject, indexPathOf, linkOf, requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

const MATCHER = "toHaveVectorCount";

export function toHaveVectorCount(subject: unknown, expected: unknown, options?: PrefixOptions): Verdict {
  const index = requireSubject(MATCHER, "index", subject);
  checkArgument(MATCHER, "the count", expected, COUNT);
  const prefix = prefixOf(MATCHER, index, options);
  const { count, first } = linkOf(index).call["index.count"]({ index: indexPathOf(index), prefix });
  return checkCount(describeSubject(index), "vector", prefix, { count, first: () => first }, expected);
}
