import { DEFAULT_MODEL } from "../embedding/embedder.js";
import { compileFilter } from "../s3vectors/filter.js";
import { resolveIndex } from "../s3vectors/load.js";
import { checkQueryVector } from "../s3vectors/records.js";
import { type IndexRecord, vectorIndexes } from "../s3vectors/state.js";
import { neighbours } from "../search/neighbours.js";
import type { RowHead } from "../search/row.js";
import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import { describeIndex } from "../sql/describe.js";
import { explain } from "../sql/explain.js";
import { checkFieldNames } from "../sql/fields.js";
import { parseStatement } from "../sql/parse.js";
import { type Filter, keysIn, type Plan, planOf, wireFilter } from "../sql/plan.js";
import { countResult, type Found, orderingsOf, resultOf, type SqlResult } from "../sql/rows.js";
import { SqlError } from "../sql/sql-error.js";
import type { Name, Near } from "../sql/syntax.js";
import { compareKeys } from "../support/key-order.js";

type HeadTest = (head: RowHead) => boolean;

/** For `key` and `distance`, which take the operators of metadata but none of an index's restrictions. */
const UNRESTRICTED: Pick<IndexRecord, "nonFilterable" | "mode"> = { nonFilterable: [], mode: "ENHANCED" };

export async function runSql(context: Context, statement: string): Promise<SqlResult> {
  try {
    const parsed = parseStatement(statement);
    if (parsed.kind === "show") return showIndexes(context);
    const asked = parsed.kind === "select" ? planOf(parsed) : undefined;
    const index = indexNamed(context, parsed.from);
    if (!asked) return describeIndex(index);
    const { plan, warnings } = checkFieldNames(asked, index.vectors.heads());
    return { ...(await run(context, plan, index)), ...(warnings.length > 0 && { warnings }) };
  } catch (error) {
    throw error instanceof SqlError ? error.pointingAt(statement) : error;
  }
}

function showIndexes({ store }: Context): SqlResult {
  const rows = Array.from(vectorIndexes.entries(store), ([index, { vectors, dimension, metric }]) => ({
    index,
    vectors: vectors.size,
    dimension,
    metric,
  }));
  return { columns: ["index", "vectors", "dimension", "metric"], rows };
}

/** Also as `bucket.index`, unless an index has that very name, since its name may hold dots. */
function indexNamed(context: Context, { name, at }: Name): IndexRecord {
  const all = name.includes(".")
    ? Array.from(vectorIndexes.entries(context.store), ([, index]) => index)
    : [];
  const dotted = all.find((index) => `${index.vectorBucket}.${index.name}` === name);
  return dotted && !all.some((index) => index.name === name)
    ? dotted
    : withErrorsAt(at, () => resolveIndex(context, name));
}

async function run(context: Context, plan: Plan, index: IndexRecord): Promise<SqlResult> {
  const { filter, near } = plan;
  const passes = filter && testFor(filter, index);
  const vector = near && (await vectorFor(context, near, index));
  if (plan.explain) {
    // Each condition may be good, and the whole still be too large for AWS.
    if (filter && vector) withErrorsAt(near.at, () => compileFilter(wireFilter(filter), index));
    return explain(plan, index, vector);
  }
  if (plan.isCount && !filter && !vector) return countResult(plan, index.vectors.size);
  const found = vector ? search(plan, index, vector, passes) : scan(plan, index, passes);
  if (plan.isCount) return countResult(plan, found.length);
  return resultOf(plan, found, (key) => Array.from(index.vectors.get(key)?.vector ?? []));
}

/** In key order. It looks up the keys that the filter names, and stops at the limit if the order allows. */
function scan(plan: Plan, { vectors }: IndexRecord, passes: HeadTest | undefined): Found[] {
  const heads =
    keysIn(plan.filter)
      ?.sort(compareKeys)
      .flatMap((key) => vectors.get(key) ?? []) ?? vectors.heads();
  const isInOrder = orderingsOf(plan).every(({ name, descending }) => name === "key" && !descending);
  const enough = isInOrder && !plan.isCount ? plan.limit : Number.POSITIVE_INFINITY;
  const found: Found[] = [];
  for (const head of heads) {
    if (found.length >= enough) break;
    if (passes?.(head) ?? true) found.push(head);
  }
  return found;
}

async function vectorFor(context: Context, { target, at }: Near, index: IndexRecord): Promise<Float32Array> {
  const vector =
    typeof target === "string"
      ? ((
          await context.embedder.embed([target], { dimension: index.dimension, model: DEFAULT_MODEL })
        )[0] as Float32Array)
      : Float32Array.from(target);
  withErrorsAt(at, () => checkQueryVector(index, vector));
  return vector;
}

function search(plan: Plan, index: IndexRecord, vector: Float32Array, filter: HeadTest | undefined): Found[] {
  const { vectors, metric } = index;
  if (plan.limit === 0 || vectors.size === 0) return [];
  const bounds = plan.bounds.map((bound) =>
    withErrorsAt(bound.at, () => compileFilter(wireFilter(bound), UNRESTRICTED)),
  );
  const skipsNearest = plan.bounds.some(({ operators }) => "$gt" in operators || "$gte" in operators);
  const topK = skipsNearest ? vectors.size : Math.min(plan.limit, vectors.size);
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

/** Compiles each comparison alone, so that an error can point at it. */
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
  const holds = withErrorsAt(filter.at, () =>
    compileFilter(wireFilter(filter), onKey ? UNRESTRICTED : index),
  );
  return onKey ? ({ key }) => holds({ key }) : ({ metadata }) => holds(metadata);
}

/** Turns AWS's error for one part into an error at that part. */
function withErrorsAt<T>(at: number, part: () => T): T {
  try {
    return part();
  } catch (error) {
    throw error instanceof ServiceError ? new SqlError(at, error.extras.hint ?? error.message) : error;
  }
}
