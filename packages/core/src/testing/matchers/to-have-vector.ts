import type { ExpectedVector } from "../../api/matchers.js";
import { counted } from "../../support/counted.js";
import { checkArgument, checkedFields, ENTRIES, KEY, type Sort, VECTOR } from "./arguments.js";
import { compareEntries, compareFields, compareValue, type Mismatch } from "./compare/fields.js";
import { isAsymmetric, isRecord } from "./compare/kinds.js";
import { matches } from "./compare/matches.js";
import { checkPresence } from "./presence.js";
import { describeSubject, requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

/** S3 Vectors stores no nested object or null, so a filter such as `{ $gt: 1 }` could never match. */
const METADATA: Sort = {
  name: "an object of strings, numbers, booleans and lists",
  accepts: (given) =>
    ENTRIES.accepts(given) &&
    (isAsymmetric(given) ||
      !Object.values(given as object).some((value) => value === null || isRecord(value))),
};

export function toHaveVector(subject: unknown, key: unknown, fields?: ExpectedVector): Verdict {
  const index = requireSubject("toHaveVector", "index", subject);
  checkArgument("toHaveVector", "the key", key, KEY);
  const expected = checkedFields("toHaveVector", fields, { vector: VECTOR, metadata: METADATA });
  return checkPresence({
    owner: describeSubject(index),
    noun: "vector",
    wanted: key,
    expected,
    names: () => index.list(),
    lookUp: (name) => index.get(name).map((found) => found.key),
    compare: (name) =>
      index
        .get(name)
        .flatMap(({ vector, metadata }) =>
          compareFields(expected, (field, value) =>
            field === "vector" ? compareVector(vector, value) : compareEntries(field, metadata, value),
          ),
        ),
  });
}

function compareVector(actual: number[], expected: unknown): Mismatch | undefined {
  if (isAsymmetric(expected)) return compareValue("vector", actual, expected);
  const values = Array.from(expected as ArrayLike<unknown>);
  if (values.length !== actual.length) {
    return () => `vector: expected ${counted(values.length, "dimension")}, found ${actual.length}`;
  }
  const at = actual.findIndex((found, i) => {
    const value = values[i];
    return typeof value === "number" ? Math.fround(value) !== Math.fround(found) : !matches(found, value);
  });
  return at === -1 ? undefined : compareValue(`vector[${at}]`, actual[at], values[at]);
}
