import type { Metric, QueryResult, SparseVector } from "../api/indexes.js";
import type { FullTextQuery, QueryScores } from "../api/text-search.js";
import type { Search } from "../search/nearest.js";
import { neighbours } from "../search/neighbours.js";
import type { RowHead } from "../search/row.js";
import { fuse, rankSparse, readSparse } from "../search/sparse.js";
import { rankByText } from "../search/text/bm25.js";
import { compileFilter } from "./filter.js";
import { checkQueryVector, topKShape } from "./records.js";
import { document, readInput } from "./shapes.js";
import type { IndexRecord } from "./state.js";
import { combine, fieldQueries, type QueryText, queryTextsShape } from "./text-query.js";

const DEFAULT_TOP_K = 10;
const DEFAULT_FUSION_K = 60;

/** A query from the handle, which can do more than QueryVectors. */
export interface Exploration {
  vector?: Float32Array;
  sparse?: SparseVector;
  fullText?: FullTextQuery;
  topK?: number;
  /** How many results to return, in place of `topK` and without its limit. */
  depth?: number;
  filter?: unknown;
  /** The keys that a predicate in the test's thread let through. */
  only?: readonly string[];
  /** A key to leave out. */
  except?: string;
  maxDistance?: number;
  metric?: Metric;
  fusionK?: number;
}

export function explore(index: IndexRecord, query: Exploration): QueryResult[] {
  const { vector, metric = index.metric, maxDistance, fusionK = DEFAULT_FUSION_K } = query;
  const { vectors, dimension, hnsw } = index;
  const topK = query.depth ?? topKOf(query);
  if (vector) checkQueryVector({ dimension, metric }, vector);
  const filter = filterOf(index, query);
  const approximate = index.search === "hnsw" && metric === index.metric;
  const search = vector && { vector, metric, topK, filter, approximate, hnsw };
  const scored = (hits: { head: RowHead; score: number; scores?: QueryScores }[]): QueryResult[] =>
    hits
      .map(({ head, ...score }) => ({
        key: head.key,
        distance: 1 - score.score,
        ...score,
        metadata: head.metadata,
      }))
      .filter(({ distance }) => maxDistance === undefined || distance <= maxDistance);
  if (query.fullText) {
    const given = Object.entries(query.fullText).map(([metadataKey, text]) => ({ metadataKey, text }));
    const queries = fieldQueries(index, readInput<QueryText[]>(queryTextsShape, given, "/queryTexts"));
    const byText = rankByText(vectors, { queries, topK, filter });
    return scored(combine(byText, search && neighbours(vectors, search), { topK, fusionK: query.fusionK }));
  }
  if (search && query.sparse === undefined) {
    const hits = neighbours(vectors, { ...search, maxDistance });
    return hits.map(({ head, distance }) => ({ key: head.key, distance, metadata: head.metadata }));
  }
  const sparse = rankSparse(vectors, readSparse(query.sparse as SparseVector), filter);
  const dense = vector && neighbours(vectors, { vector, metric, topK: vectors.size, filter });
  return scored((dense ? fuse([dense, sparse], fusionK) : sparse).slice(0, topK));
}

export function topKOf({ topK }: Exploration): number {
  return readInput<number>(topKShape, topK ?? DEFAULT_TOP_K, "/topK");
}

function filterOf(index: IndexRecord, { filter, only, except }: Exploration): Search["filter"] {
  const passes =
    filter === undefined || filter === null
      ? undefined
      : compileFilter(readInput(document, filter, "/filter"), index);
  const allowed = only && new Set(only);
  if (!passes && !allowed && except === undefined) return undefined;
  return ({ key, metadata }) => key !== except && (allowed?.has(key) ?? true) && (passes?.(metadata) ?? true);
}
