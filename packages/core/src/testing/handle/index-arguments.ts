import { inspect } from "node:util";
import type { BentoError } from "../../api/bento-error.js";
import { bentoError } from "../../api/bento-error.js";
import { HNSW_RANGES } from "../../api/checks/hnsw-ranges.js";
import { checkFields } from "../../api/checks/known-fields.js";
import type {
  ClusterOptions,
  DenseVector,
  HnswOptions,
  Metadata,
  Metric,
  QueryOptions,
  VectorInput,
} from "../../api/indexes.js";
import { didYouMean } from "../../support/suggest.js";

const METRICS: readonly Metric[] = ["cosine", "euclidean", "dot", "manhattan", "jaccard", "hamming"];
const CLUSTER_FIELDS = {
  kmeans: ["method", "k", "maxK", "seed"],
  dbscan: ["method", "maxDistance", "minPoints"],
  field: ["method", "field"],
};

export function wrongArgument(where: string, expected: string, given: unknown, advice = ""): BentoError {
  const shown = inspect(given, { depth: 1, maxArrayLength: 5, maxStringLength: 80, breakLength: Infinity });
  return bentoError("BadArgument", `${where} takes ${expected}, and was given ${shown}.${advice}`);
}

export function checkText(where: string, what: string, given: unknown): void {
  if (typeof given !== "string") throw wrongArgument(where, `a string as ${what}`, given);
}

export function checkNumber(where: string, option: string, given: unknown, least = -Infinity): void {
  if (typeof given === "number" && given >= least) return;
  throw wrongArgument(where, `a number${least > -Infinity ? ` from ${least}` : ""} as "${option}"`, given);
}

export function checkWhole(
  where: string,
  option: string,
  given: unknown,
  least: number,
  most = Infinity,
): void {
  if (typeof given === "number" && Number.isInteger(given) && given >= least && given <= most) return;
  throw wrongArgument(
    where,
    `a whole number from ${least}${most < Infinity ? ` to ${most}` : ""} as "${option}"`,
    given,
  );
}

export function checkChoice(where: string, option: string, given: unknown, choices: readonly string[]): void {
  if (choices.includes(given as string)) return;
  const suggestion = didYouMean(String(given), choices) || didYouMean(String(given).slice(0, 3), choices);
  throw wrongArgument(where, `one of ${choices.join(", ")} as "${option}"`, given, suggestion);
}

/** `without` names a query that has no dense vector, such as "a sparse vector". */
export function checkQueryOptions(where: string, options: QueryOptions, without?: string): void {
  const ofDense = without ? [] : ["metric", "sparse", "fullText", "fusionK"];
  checkFields(without ? `${where} of ${without}` : where, options, [
    "topK",
    "offset",
    "groupBy",
    "groupSize",
    "filter",
    "maxDistance",
    ...ofDense,
  ]);
  const { maxDistance, metric, fusionK, sparse, fullText } = options;
  if (sparse && fullText)
    throw bentoError("BadArgument", `${where} has both "sparse" and "fullText". Give one of them.`);
  if (maxDistance !== undefined) checkNumber(where, "maxDistance", maxDistance);
  checkPaging(where, options);
  if (metric !== undefined) checkChoice(where, "metric", metric, METRICS);
  if (fusionK === undefined) return;
  checkNumber(where, "fusionK", fusionK, 0);
  if (sparse === undefined && fullText === undefined)
    throw bentoError(
      "BadArgument",
      `${where} has "fusionK" but no ranking to fuse. Add "sparse" or "fullText".`,
    );
}

function checkPaging(where: string, { offset, groupBy, groupSize }: QueryOptions): void {
  if (offset !== undefined) checkWhole(where, "offset", offset, 0);
  if (groupBy !== undefined) checkText(where, '"groupBy"', groupBy);
  if (groupSize === undefined) return;
  checkWhole(where, "groupSize", groupSize, 1);
  if (groupBy === undefined)
    throw bentoError("BadArgument", `${where} has "groupSize" but no groups. Add "groupBy".`);
}

export function checkHnswOptions(options: HnswOptions | undefined): void {
  checkFields('The option "hnsw"', options, Object.keys(HNSW_RANGES));
  for (const [name, [least, most]] of Object.entries(HNSW_RANGES)) {
    const value = options?.[name as keyof HnswOptions];
    if (value !== undefined) checkWhole("s3.createIndex()", `hnsw.${name}`, value, least, most);
  }
}

export function checkClusterOptions(options: ClusterOptions): void {
  const where = "index.clusters()";
  if (typeof options !== "object" || options === null)
    throw wrongArgument(where, "options such as { k: 3 }", options);
  const { method = "kmeans" } = options;
  checkChoice(where, "method", method, Object.keys(CLUSTER_FIELDS));
  checkFields(`index.clusters({ method: "${method}" })`, options, CLUSTER_FIELDS[method]);
  if (options.method === "field") checkText(where, '"field"', options.field);
  else if (options.method === "dbscan") {
    checkNumber(where, "maxDistance", options.maxDistance, 0);
    checkWhole(where, "minPoints", options.minPoints ?? 1, 1);
  } else {
    checkK(where, options);
    checkWhole(where, "seed", options.seed ?? 0, 0);
  }
}

function checkK(where: string, { k, maxK }: { k: unknown; maxK?: number }): void {
  if (typeof k === "string") {
    if (k !== "silhouette" && k !== "elbow")
      throw wrongArgument(where, 'a number, "silhouette" or "elbow" as "k"', k);
    if (maxK !== undefined) checkWhole(where, "maxK", maxK, k === "elbow" ? 3 : 2);
    return;
  }
  checkWhole(where, "k", k, 1);
  if (maxK !== undefined)
    throw bentoError(
      "BadArgument",
      `${where} has "maxK", but "k" is given. Set "k" to "silhouette" or "elbow".`,
    );
}

export function isDense(value: unknown): value is DenseVector {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Drops undefined metadata, as the SDK does. The engine checks the rest, as PutVectors would. */
export function readRecord(record: VectorInput): VectorInput {
  const where = "A record of index.put()";
  if (record === undefined) throw wrongArgument("index.put()", "records such as { key, vector }", record);
  checkFields(where, record, ["key", "vector", "text", "metadata", "sparse"]);
  const { key, vector, text, metadata } = record;
  checkText(where, '"key"', key);
  if ((vector === undefined) === (text === undefined)) {
    const has = vector === undefined ? 'neither "vector" nor "text"' : 'both "vector" and "text"';
    throw bentoError(
      "BadArgument",
      `The record "${key}" has ${has}. Give it one; text that should be stored goes in its metadata.`,
    );
  }
  if (vector === undefined) checkText(where, '"text"', text);
  else if (!isDense(vector)) throw wrongArgument(where, 'an array of numbers as "vector"', vector);
  if (Object.prototype.toString.call(metadata) !== "[object Object]") return record;
  const defined = Object.entries(metadata as Metadata).filter(([, value]) => value !== undefined);
  return { ...record, metadata: Object.fromEntries(defined) };
}
