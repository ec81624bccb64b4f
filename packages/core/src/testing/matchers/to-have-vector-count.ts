import { COUNT, checkArgument } from "./arguments.js";
import { checkCount } from "./count.js";
import { describeSubject, requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

export function toHaveVectorCount(subject: unknown, expected: unknown): Verdict {
  const index = requireSubject("toHaveVectorCount", "index", subject);
  checkArgument("toHaveVectorCount", "the count", expected, COUNT);
  return checkCount(
    describeSubject(index),
    "vector",
    { count: index.count(), keys: () => index.list() },
    expected,
  );
}
