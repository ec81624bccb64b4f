import { COUNT, checkArgument } from "./arguments.js";
import { checkCount } from "./count.js";
import { describeSubject, requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

export function toHaveObjectCount(subject: unknown, expected: unknown): Verdict {
  const bucket = requireSubject("toHaveObjectCount", "bucket", subject);
  checkArgument("toHaveObjectCount", "the count", expected, COUNT);
  const keys = bucket.list();
  return checkCount(describeSubject(bucket), "object", { count: keys.length, keys: () => keys }, expected);
}
