import { bentoError } from "../../api/bento-error.js";
import type { IndexStat } from "../../api/indexes.js";
import type { ExpectedIndex, ExpectedKeys } from "../../api/matchers.js";
import { namesIndex } from "../../engine/control/request-keys.js";
import { COUNT, checkArgument, checkedFields, ENTRIES, KEY, KEYS, oneOf, optional } from "./arguments.js";
import { compareFields, compareValue, type Mismatch } from "./compare/fields.js";
import { compareKeySets } from "./compare/key-sets.js";
import { checkPresence } from "./presence.js";
import { show, showList } from "./print/values.js";
import { requireSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

const FIELDS = {
  dimension: COUNT,
  metric: oneOf("cosine", "euclidean"),
  nonFilterable: KEYS,
  search: oneOf("exact", "hnsw"),
  hnsw: optional(ENTRIES),
  textSearch: optional(ENTRIES),
  count: COUNT,
  name: KEY,
  vectorBucket: KEY,
  arn: KEY,
};

export function toHaveIndex(subject: unknown, name: unknown, fields?: ExpectedIndex): Verdict {
  const s3 = requireSubject("toHaveIndex", "s3", subject);
  checkArgument("toHaveIndex", "the name", name, KEY);
  const expected = checkedFields("toHaveIndex", fields, FIELDS);
  return checkPresence({
    owner: "s3",
    noun: "index",
    plural: "indexes",
    wanted: name,
    expected,
    names: () => s3.indexes(),
    lookUp: (wanted) => indexesCalled(wanted, s3.indexes()),
    compare: (names) =>
      names.map((found) => {
        const stat = s3.index(found).stat();
        return {
          name: found,
          mismatches: compareFields(expected, (field, value) => compareField(stat, field, value)),
        };
      }),
  });
}

function indexesCalled(name: string, all: string[]): string[] {
  const found = all.filter((index) => namesIndex(name, index));
  if (found.length <= 1) return found;
  throw bentoError(
    "NameAmbiguous",
    `toHaveIndex() cannot tell which index ${show(name)} is. Name one of: ${showList(found)}.`,
  );
}

function compareField(stat: IndexStat, field: string, expected: unknown): Mismatch | undefined {
  const inAnyOrder =
    field === "nonFilterable" &&
    compareKeySets(stat.nonFilterable, expected as ExpectedKeys).lines.length === 0;
  return inAnyOrder ? undefined : compareValue(field, stat[field as keyof IndexStat], expected);
}
