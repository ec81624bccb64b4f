import { bentoError } from "../../api/bento-error.js";
import type { ExpectedKeys, PrefixOptions } from "../../api/matchers.js";
import { checkArgument, KEYS } from "./arguments.js";
import { compareKeySets } from "./compare/key-sets.js";
import { under } from "./count.js";
import { prefixOf } from "./prefix.js";
import { indent } from "./print/layout.js";
import { show, showList } from "./print/values.js";
import { describeSubject, isSubject, wrongSubject } from "./subjects.js";
import { warnOfTypo } from "./typos.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

const MATCHER = "toHaveKeys";

export function toHaveKeys(
  this: MatcherState | undefined,
  subject: unknown,
  expected: ExpectedKeys,
  options?: PrefixOptions,
): Verdict {
  if (!isSubject("bucket", subject) && !isSubject("index", subject)) {
    throw wrongSubject(MATCHER, "a bucket or an index, such as s3.bucket(name)", subject);
  }
  checkArgument(MATCHER, "the keys", expected, KEYS);
  const prefix = prefixOf(MATCHER, subject, options);
  const outside = [expected].flat().find((key) => typeof key === "string" && !key.startsWith(prefix));
  if (outside !== undefined) {
    throw bentoError(
      "BadArgument",
      `${MATCHER}() takes whole keys, and ${show(outside)} does not start with the prefix. Did you mean ${show(prefix + outside)}?`,
    );
  }
  const keys = subject.list({ prefix });
  const { lines, hasOnlyExtras, values } = compareKeySets(keys, expected);
  if (this?.isNot && hasOnlyExtras) {
    const instead = isSubject("bucket", subject) ? "toHaveObject" : "toHaveVector";
    warnOfTypo(
      `.not.${MATCHER}(${show(expected)}) passed although those keys exist, because others do too. To check that a key is absent, use .not.${instead}(key).`,
    );
  }
  return verdict(
    lines.length === 0,
    (to) => [
      `Expected ${describeSubject(subject)} ${to} have exactly the given keys${under(prefix)}.`,
      ...(lines.length === 0 ? [`Found: ${showList(keys)}`] : lines).map(indent),
    ],
    values,
  );
}
