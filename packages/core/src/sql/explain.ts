import { comparisonsIn, keysIn, MAX_TOP_K, metadataField, type Plan, wireFilter } from "./plan.js";
import { orderingsOf, type SqlResult } from "./rows.js";
import { SqlError } from "./sql-error.js";

type IndexName = { vectorBucket: string; name: string };

const MAX_PAGE = 1000;
const MAX_KEYS = 100;

/** The input of a QueryVectorsCommand, with a note on whatever the app must then do itself. */
export function explain(plan: Plan, index: IndexName, vector?: Float32Array): SqlResult {
  if (!vector) return explainListing(plan, index);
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
    topK: Math.min(plan.limit, MAX_TOP_K),
    ...(plan.filter && { filter: wireFilter(plan.filter) }),
    returnDistance: plan.bounds.length > 0 || names.some((name) => name === "*" || name === "distance"),
    returnMetadata: names.some((name) => name === "*" || metadataField(name) !== undefined),
    queryVector: { float32: Array.from(vector) },
  };
  const steps = [
    plan.bounds.length > 0 && "apply the bound on distance",
    orderings.some(({ name, descending }) => name !== "distance" || descending) && "sort the results",
    names.includes("vector") && "fetch the vectors with GetVectors",
    plan.isCount && "count the results",
  ];
  return explanation({ request }, steps);
}

/** Without a search, an app gets vectors by key or lists them all. */
function explainListing(plan: Plan, index: IndexName): SqlResult {
  const keys = keysIn(plan.filter);
  const compared = comparisonsIn(plan.filter).map(({ field }) => field);
  const orderings = orderingsOf(plan);
  const names = [...compared, ...[...plan.columns, ...orderings].map(({ name }) => name)];
  const mustFilter = compared.length > (keys && plan.filter?.kind === "comparison" ? 1 : 0);
  const needsAll = mustFilter || orderings.length > 0 || plan.isCount || plan.limit > MAX_PAGE;
  const request = {
    vectorBucketName: index.vectorBucket,
    indexName: index.name,
    ...(keys ? { keys } : { maxResults: needsAll ? MAX_PAGE : Math.max(plan.limit, 1) }),
    returnData: names.includes("vector"),
    returnMetadata: names.some((name) => name === "*" || metadataField(name) !== undefined),
  };
  const command = keys ? "GetVectors" : "ListVectors";
  return explanation({ command, request }, [
    !keys && needsAll && "follow nextToken",
    keys !== undefined && keys.length > MAX_KEYS && `send the keys ${MAX_KEYS} at a time`,
    mustFilter && `apply the conditions, as ${command} has no filter`,
    orderings.length > 0 && "sort the results",
    plan.isCount && "count the results",
  ]);
}

function explanation(row: object, maybeSteps: (string | false)[]): SqlResult {
  const steps = maybeSteps.filter(Boolean);
  const whole = steps.length === 0 ? row : { ...row, note: `The app must also ${steps.join(", and ")}.` };
  return { columns: Object.keys(whole), rows: [{ ...whole }], isExplanation: true };
}
