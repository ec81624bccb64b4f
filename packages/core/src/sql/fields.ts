import type { Metadata } from "../api/indexes.js";
import { closest, didYouMean } from "../support/suggest.js";
import { comparisonsIn, metadataField, type Plan } from "./plan.js";
import { orderingsOf } from "./rows.js";
import { SqlError } from "./sql-error.js";

// Shorter names are all within a typo of each other.
const MIN_TYPO_LENGTH = 4;

/**
 * Metadata has no schema, so a field that no vector has is an error only if it looks like a typo, and otherwise
 * a warning. `data`, the SDK's name for the vector, is that unless some vector has a field of the name.
 */
export function checkFieldNames(
  plan: Plan,
  heads: Iterable<{ metadata: Metadata }>,
): { plan: Plan; warnings: string[] } {
  const compared = comparisonsIn(plan.filter).map(({ field, at }) => ({ name: field, at }));
  const unseen = new Map<string, number>();
  for (const { name, at } of [...plan.columns, ...compared, ...orderingsOf(plan)]) {
    if (metadataField(name) === name && !unseen.has(name)) unseen.set(name, at);
  }
  const fields = new Set(["key", "distance", "vector"]);
  let isEmpty = true;
  for (const { metadata } of heads) {
    isEmpty = false;
    if (unseen.size === 0) break;
    for (const field of Object.keys(metadata)) {
      fields.add(field);
      unseen.delete(field);
    }
  }
  const meansVector = plan.columns.some(({ name }) => name === "data") && unseen.delete("data");
  const columns = plan.columns.map((column) =>
    meansVector && column.name === "data"
      ? { ...column, name: "vector", alias: column.alias ?? "data" }
      : column,
  );
  const warnings = Array.from(unseen, ([name, at]) => {
    const suggestion =
      (name.length >= MIN_TYPO_LENGTH || fields.has(name.toLowerCase())) && didYouMean(name, fields);
    if (suggestion) throw new SqlError(at, `No vector has the field "${name}".${suggestion}`);
    return `No vector has the field "${name}", so it is null in every row. The closest name is "${closest(name, fields, 1)[0]}".`;
  });
  return { plan: { ...plan, columns }, warnings: isEmpty ? [] : warnings };
}
