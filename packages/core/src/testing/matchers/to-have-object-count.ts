import type { PrefixOptions } from "../../api/matchers.js";
import { COUNT, checkArgument } from "./arguments.js";
import { checkCount } from "./count.js";
import { prefixOf } from "./prefix.js";
import { describeSubject, linkOf, requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

const MATCHER = "toHaveObjectCount";

export function toHaveObjectCount(subject: unknown, expected: unknown, options?: PrefixOptions): Verdict {
  const bucket = requireSubject(MATCHER, "bucket", subject);
  checkArgument(MATCHER, "the count", expected, COUNT);
  const prefix = prefixOf(MATCHER, bucket, options);
  const ask = (withKeys: boolean) =>
    linkOf(bucket).call["object.count"]({ bucket: bucket.name, prefix, withKeys });
  const found = { count: ask(false).count, first: () => ask(true).first };
  return checkCount(describeSubject(bucket), "object", prefix, found, expected);
}
