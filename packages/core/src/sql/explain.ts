import { comparisonsIn, metadataField, type Plan, wireFilter } from "./plan.js";
import { orderingsOf, type SqlResult } from "./rows.js";
import { SqlError } from "./sql-error.js";

/** The input of a QueryVectorsCommand, with a note on whatever the app must then do itself. */
export function explain(
  plan: Plan,
  index: { vectorBucket: string; name: string },
  vector?: Float32Array,
): SqlResult {
  if (!vector)
    throw new SqlError(plan.from.at, "QueryVectors needs a vector, so EXPLAIN needs nearText or nearVector.");
  if (plan.limit === 0)
    throw new SqlError(plan.from.at, "QueryVectors has no topK of 0, so EXPLAIN needs a LIMIT of 1 or more.");
  const onKey = comparisonsIn(plan.filter).find(({ field }) => field === "key");
  if (onKey) {
    throw new SqlError(
      onKey.at,
      "QueryVectors cannot filter by key. Use GetVectors, or store the key as metadata too.",
    );
  }
  const orderings = orderingsOf(plan);
  const names = [...plan.columns, ...orderings].map(({ name }) => name);
  const request = {
    vectorBucketName: index.vectorBucket,
    indexName: index.name,
    topK: plan.limit,
    ...(plan.filter && { filter: wireFilter(plan.filter) }),
    returnDistance: plan.bounds.length > 0 || names.some((name) => name === "*" || name === "distance"),
    returnMetadata: names.some((name) => name === "*" || metadataField(name) !== undefined),
    queryVector: { float32: Array.from(vector) },
  };
  const chores = [
    plan.bounds.length > 0 && "apply the bound on distance",
    orderings.some(({ name, descending }) => name !== "distance" || descending) && "sort the results",
    names.includes("vector") && "fetch the vectors with GetVectors",
  ].filter(Boolean);
  if (chores.length === 0) return { columns: ["request"], rows: [{ request }] };
  return {
    columns: ["request", "note"],
    rows: [{ request, note: `The app must also ${chores.join(", and ")}.` }],
  };
}
