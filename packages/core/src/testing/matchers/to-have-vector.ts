import type { Index } from "../../api/indexes.js";
import type { ExpectedVector } from "../../api/matchers.js";
import { counted } from "../../support/counted.js";
import { checkArgument, checkedFields, ENTRIES, KEY, type Sort, VECTOR } from "./arguments.js";
import { compareEntries, compareFields, compareValue, type Mismatch } from "./compare/fields.js";
import { isAsymmetric, isRecord } from "./compare/kinds.js";
import { matches } from "./compare/matches.js";
import { type Compared, checkPresence } from "./presence.js";
import { describeSubject, indexPathOf, linkOf, requireSubject } from "./subjects.js";
import { warnOfAbsentVector } from "./typos.js";
import type { MatcherState, Verdict } from "./verdict.js";

const BATCH = 256;

/** S3 Vectors stores no nested object or null, so a filter such as `{ $gt: 1 }` could never match. */
const METADATA: Sort = {
  name: "an object of strings, numbers, booleans and lists",
  accepts: (given) =>
    ENTRIES.accepts(given) &&
    (isAsymmetric(given) ||
      !Object.values(given as object).some((value) => value === null || isRecord(value))),
};

export function toHaveVector(
  this: MatcherState | undefined,
  subject: unknown,
  key: unknown,
  fields?: ExpectedVector,
): Verdict {
  const index = requireSubject("toHaveVector", "index", subject);
  checkArgument("toHaveVector", "the key", key, KEY);
  const expected = checkedFields("toHaveVector", fields, { vector: VECTOR, metadata: METADATA });
  return checkPresence({
    owner: describeSubject(index),
    noun: "vector",
    wanted: key,
    expected,
    names: () => index.list(),
    lookUp: (name) => {
      if (index.get(name).length > 0) return [name];
      if (this?.isNot) warnOfAbsentVector(index, name);
      return [];
    },
    compare: (keys) => compareVectors(index, keys, expected),
  });
}

/** In batches, which are small at first since the first match ends the search. */
function* compareVectors(index: Index, keys: string[], expected: ExpectedVector): Generator<Compared> {
  const input = { index: indexPathOf(index), withVectors: "vector" in expected };
  for (let done = 0, size = 1; done < keys.length; done += size, size = Math.min(BATCH, 2 * size)) {
    const rows = linkOf(index).call["index.inspect"]({ ...input, keys: keys.slice(done, done + size) });
    for (const { key, vector, metadata } of rows) {
      const mismatches = compareFields(expected, (field, value) =>
        field === "vector"
          ? compareVector(vector as Float32Array, value)
          : compareEntries(field, metadata, value),
      );
      yield { name: key, mismatches };
    }
  }
}

function compareVector(actual: Float32Array, expected: unknown): Mismatch | undefined {
  if (isAsymmetric(expected)) return compareValue("vector", Array.from(actual), expected);
  const values = expected as ArrayLike<unknown>;
  if (values.length !== actual.length) {
    return () => `vector: expected ${counted(values.length, "dimension")}, found ${actual.length}`;
  }
  const at = actual.findIndex((found, i) => {
    const value = values[i];
    return typeof value === "number" ? Math.fround(value) !== Math.fround(found) : !matches(found, value);
  });
  return at === -1 ? undefined : compareValue(`vector[${at}]`, actual[at], values[at]);
}
