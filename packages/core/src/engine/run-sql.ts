import { DEFAULT_MODEL } from "../embedding/embedder.js";
import { compileFilter } from "../s3vectors/filter.js";
import { resolveIndex } from "../s3vectors/load.js";
import { checkQueryVector } from "../s3vectors/records.js";
import type { IndexRecord } from "../s3vectors/state.js";
import { neighbours } from "../search/neighbours.js";
import type { RowHead } from "../search/row.js";
import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import { explain } from "../sql/explain.js";
import { parseStatement } from "../sql/parse.js";
import { comparisonsIn, type Filter, metadataField, type Plan, planOf, wireFilter } from "../sql/plan.js";
import { type Found, orderingsOf, resultOf, type SqlResult } from "../sql/rows.js";
import { SqlError } from "../sql/sql-error.js";
import type { Near } from "../sql/syntax.js";
import { didYouMean } from "../support/suggest.js";

type HeadTest = (head: RowHead) => boolean;

/** For `key` and `distance`, which take the operators of metadata but none of an index's restrictions. */
const UNRESTRICTED: Pick<IndexRecord, "nonFilterable" | "mode"> = { nonFilterable: [], mode: "ENHANCED" };
// Shorter names are all within a slip of each other.
const SHORTEST_SLIP = 4;

export async function runSql(context: Context, statement: string): Promise<SqlResult> {
  try {
    return await run(context, planOf(parseStatement(statement)));
  } catch (error) {
    throw error instanceof SqlError ? error.pointingAt(statement) : error;
  }
}

async function run(context: Context, plan: Plan): Promise<SqlResult> {
  const index = blaming(plan.from.at, () => resolveIndex(context, plan.from.name));
  checkSpelling(plan, index);
  const { filter, near } = plan;
  const passes = filter && testFor(filter, index);
  const vector = near && (await vectorFor(context, near, index));
  if (plan.explain) {
    // Each condition may be good, and the whole still be too large for AWS.
    if (filter && vector) blaming(near.at, () => compileFilter(wireFilter(filter), index));
    return explain(plan, index, vector);
  }
  const found = vector
    ? search(plan, index, vector, passes)
    : [...index.vectors.heads()].filter(passes ?? Boolean);
  return resultOf(plan, found, (key) => Array.from(index.vectors.get(key)?.vector ?? []));
}

async function vectorFor(context: Context, { target, at }: Near, index: IndexRecord): Promise<Float32Array> {
  const vector =
    typeof target === "string"
      ? ((
          await context.embedder.embed([target], { dimension: index.dimension, model: DEFAULT_MODEL })
        )[0] as Float32Array)
      : Float32Array.from(target);
  blaming(at, () => checkQueryVector(index, vector));
  return vector;
}

function search(plan: Plan, index: IndexRecord, vector: Float32Array, filter: HeadTest | undefined): Found[] {
  const { vectors, metric } = index;
  if (plan.limit === 0 || vectors.size === 0) return [];
  const bounds = plan.bounds.map((bound) =>
    blaming(bound.at, () => compileFilter(wireFilter(bound), UNRESTRICTED)),
  );
  const skipsNearest = plan.bounds.some(({ operators }) => "$gt" in operators || "$gte" in operators);
  const topK = skipsNearest ? vectors.size : plan.limit;
  return neighbours(vectors, {
    vector,
    metric,
    topK,
    filter,
    approximate: index.search === "hnsw" && !skipsNearest,
    hnsw: index.hnsw,
  })
    .map(({ head, distance }) => ({ key: head.key, metadata: head.metadata, distance }))
    .filter(({ distance }) => bounds.every((holds) => holds({ distance })))
    .slice(0, plan.limit);
}

/** Compiles each comparison alone, so that a refusal can point at it. */
function testFor(filter: Filter, index: IndexRecord): HeadTest {
  if ("parts" in filter) {
    const tests = filter.parts.map((part) => testFor(part, index));
    return filter.kind === "$and"
      ? (head) => tests.every((test) => test(head))
      : (head) => tests.some((test) => test(head));
  }
  const onKey = filter.field === "key";
  const keys = filter.operators.$in;
  if (onKey && Array.isArray(keys)) {
    // A list of keys is not held to AWS's limit on the size of a filter.
    const wanted = new Set(keys.map(String));
    return ({ key }) => wanted.has(key);
  }
  const holds = blaming(filter.at, () => compileFilter(wireFilter(filter), onKey ? UNRESTRICTED : index));
  return onKey ? ({ key }) => holds({ key }) : ({ metadata }) => holds(metadata);
}

/** Metadata has no schema, so a field that no vector has is an error only if it looks like a slip. */
function checkSpelling(plan: Plan, { vectors }: IndexRecord): void {
  const compared = comparisonsIn(plan.filter).map(({ field, at }) => ({ name: field, at }));
  const unseen = new Map<string, number>();
  for (const { name, at } of [...plan.columns, ...compared, ...orderingsOf(plan)]) {
    if (metadataField(name) === name && !unseen.has(name)) unseen.set(name, at);
  }
  const fields = new Set(["key", "distance", "vector"]);
  for (const { metadata } of vectors.heads()) {
    if (unseen.size === 0) return;
    for (const field of Object.keys(metadata)) {
      fields.add(field);
      unseen.delete(field);
    }
  }
  for (const [name, at] of unseen) {
    const slip = (name.length >= SHORTEST_SLIP || fields.has(name.toLowerCase())) && didYouMean(name, fields);
    if (slip) throw new SqlError(at, `No vector has the field "${name}".${slip}`);
  }
}

/** Turns AWS's refusal of one part into an error at that part. */
function blaming<T>(at: number, part: () => T): T {
  try {
    return part();
  } catch (error) {
    throw error instanceof ServiceError ? new SqlError(at, error.extras.hint ?? error.message) : error;
  }
}
