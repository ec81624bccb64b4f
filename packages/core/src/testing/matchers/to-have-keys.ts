import type { ExpectedKeys } from "../../api/matchers.js";
import { checkArgument, KEYS } from "./arguments.js";
import { keySetDifferences } from "./compare/key-sets.js";
import { indent } from "./print/layout.js";
import { showList } from "./print/values.js";
import { describeSubject, requireSubject } from "./subjects.js";
import { type Verdict, verdict } from "./verdict.js";

export function toHaveKeys(subject: unknown, expected: ExpectedKeys): Verdict {
  const bucket = requireSubject("toHaveKeys", "bucket", subject);
  checkArgument("toHaveKeys", "the keys", expected, KEYS);
  const keys = bucket.list();
  const differences = keySetDifferences(keys, expected);
  return verdict(differences.length === 0, (to) => [
    `Expected ${describeSubject(bucket)} ${to} have exactly the given keys.`,
    ...(differences.length === 0 ? [`Found: ${showList(keys)}`] : differences).map(indent),
  ]);
}
