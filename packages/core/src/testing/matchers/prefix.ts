import { bentoError } from "../../api/bento-error.js";
import type { PrefixOptions } from "../../api/matchers.js";
import { checkedFields, optional, type Sort } from "./arguments.js";
import { show } from "./print/values.js";
import { isSubject } from "./subjects.js";
import { countUnder, warnOfTypo } from "./typos.js";

const PREFIX: Sort = { name: "a string", accepts: (value) => typeof value === "string" };

/** The `prefix` option, for a bucket or an index. One that is written as a glob or a path is likely to match nothing. */
export function prefixOf(matcher: string, subject: unknown, options: PrefixOptions | undefined): string {
  const { prefix = "" } = checkedFields(matcher, options, { prefix: optional(PREFIX) });
  const path = isSubject("bucket", subject) ? `${subject.name}/` : "";
  const meant = withoutStart(withoutStart(prefix.replace(/^s3:\/\//, ""), path), "/").replace(/\*.*/, "");
  if (meant === prefix || countUnder(subject, prefix) > 0 || countUnder(subject, meant) === 0) return prefix;
  const problem = `${matcher}() takes "prefix" as the plain start of a key, and no key starts with ${show(prefix)}. Did you mean ${show(meant)}?`;
  if (prefix.startsWith("s3://")) throw bentoError("BadArgument", problem);
  warnOfTypo(problem);
  return prefix;
}

function withoutStart(text: string, start: string): string {
  return text.startsWith(start) ? text.slice(start.length) : text;
}
