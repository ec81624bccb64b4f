import { bentoError } from "../../api/bento-error.js";
import { withoutScheme } from "../../engine/control/request-keys.js";
import { checkArgument, KEY } from "./arguments.js";
import { checkPresence } from "./presence.js";
import { show } from "./print/values.js";
import { requireSubject } from "./subjects.js";
import { warnOfTypo } from "./typos.js";
import type { MatcherState, Verdict } from "./verdict.js";

export function toHaveBucket(this: MatcherState | undefined, subject: unknown, given: unknown): Verdict {
  const s3 = requireSubject("toHaveBucket", "s3", subject);
  checkArgument("toHaveBucket", "the name", given, KEY);
  const name = typeof given === "string" ? withoutScheme(given).replace(/\/$/, "") : given;
  if (typeof name === "string" && name.includes("/"))
    throw bentoError(
      "BadArgument",
      `toHaveBucket() takes a bucket's name, which has no slash. For ${show(name)}, use toHaveObject().`,
    );
  return checkPresence({
    owner: "s3",
    noun: "bucket",
    wanted: name,
    expected: {},
    names: () => s3.buckets(),
    lookUp: (wanted) => {
      if (s3.buckets().includes(wanted)) return [wanted];
      if (this?.isNot && s3.indexes().some((index) => index.startsWith(`${wanted}/`))) {
        warnOfTypo(
          `.not.toHaveBucket(${show(wanted)}) passed because that is a vector bucket. For one of its indexes, use toHaveIndex().`,
        );
      }
      return [];
    },
  });
}
