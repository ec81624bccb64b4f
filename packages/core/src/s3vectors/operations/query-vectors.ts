import type { Metadata } from "../../api/indexes.js";
import type { QueryScores } from "../../api/text-search.js";
import { nearest, type Search } from "../../search/nearest.js";
import { type FieldQuery, rankByText } from "../../search/text/bm25.js";
import type { Context } from "../../service/context.js";
import { permit, requireIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { randomOrder, searchWithChaos } from "../chaos.js";
import { invalid } from "../errors.js";
import { compileFilter } from "../filter.js";
import { indexModeShape } from "../index-mode.js";
import { firstPage, laterPage, type Ranked } from "../query-pages.js";
import { checkQueryVector, topKShape, vectorDataShape } from "../records.js";
import { document, flag, readInput, required, structure, text } from "../shapes.js";
import type { IndexMode, IndexRecord } from "../state.js";
import { buildingKeys } from "../text-fields.js";
import { combine, fieldQueries, type QueryText, queryTextsShape } from "../text-query.js";

interface Input extends IndexInput {
  topK: number;
  queryVector?: { float32: Float32Array };
  queryTexts?: QueryText[];
  filter?: unknown;
  queryMode?: IndexMode;
  returnDistance?: boolean;
  returnMetadata?: boolean;
  returnScores?: boolean;
  nextToken?: string;
}

type Distance = number | "Infinity" | undefined;

interface OutputVector {
  key: string;
  distance?: Distance;
  metadata?: Metadata;
  scores?: Omit<QueryScores, "vectorDistance"> & { vectorDistance?: Distance };
}

interface Query extends Pick<Search, "topK" | "filter"> {
  vector?: Float32Array;
  texts?: FieldQuery[];
}

const SHAPE = structure({
  ...INDEX_MEMBERS,
  topK: required(topKShape),
  queryVector: vectorDataShape,
  queryTexts: queryTextsShape,
  filter: document,
  queryMode: indexModeShape,
  returnMetadata: flag,
  returnDistance: flag,
  returnScores: flag,
  nextToken: text([1, 4096]),
});

export function queryVectors(
  context: Context,
  given: unknown,
): { vectors: OutputVector[]; distanceMetric: IndexRecord["metric"]; nextToken?: string } {
  const input = readInput<Input>(SHAPE, given);
  const { topK, filter, queryTexts, nextToken } = input;
  const vector = input.queryVector?.float32;
  const address = indexAddress(context, input);
  if (!vector && !queryTexts) {
    throw invalid(
      "Query must provide a queryVector",
      "Send queryVector: { float32: [...] }, queryTexts, or both.",
    );
  }
  permit(context, "QueryVectors", address);
  if (filter !== undefined || input.returnMetadata || queryTexts) permit(context, "GetVectors", address);
  const index = requireIndex(context, address);
  const queried = { ...index, mode: modeOf(index, input) };
  if (vector) checkQueryVector(index, vector);
  const texts = queryTexts && fieldQueries(index, queryTexts, buildingKeys(context, index));
  const passes = filter === undefined ? undefined : compileFilter(filter, queried);

  const floats = vector && Buffer.from(vector.buffer).toString("base64");
  const identity = [index.arn, index.createdAt, topK, filter, floats, texts];
  const query: Query = { vector, texts, topK, filter: passes && (({ metadata }) => passes(metadata)) };
  const page =
    nextToken === undefined
      ? firstPage(context, identity, rank(context, queried, query))
      : laterPage(context, identity, nextToken);
  const vectors = page.results.flatMap((result) => outputOf(index, input, result) ?? []);
  return { vectors, distanceMetric: index.metric, nextToken: page.nextToken };
}

function modeOf(index: IndexRecord, { queryMode = index.mode }: Input): IndexMode {
  if (queryMode === "ENHANCED" || index.mode === "CLASSIC") return queryMode;
  throw invalid("CLASSIC query mode is not supported on an ENHANCED index", "Leave queryMode out.", {
    path: "queryMode",
  });
}

function rank(context: Context, index: IndexRecord, { vector, texts, topK, filter }: Query): Ranked[] {
  const { chaos } = context;
  const tieBreak = chaos && randomOrder(chaos);
  const approximate = index.search === "hnsw";
  const search = vector && {
    vector,
    topK,
    filter,
    tieBreak,
    metric: index.metric,
    approximate,
    hnsw: index.hnsw,
  };
  const hits =
    search && (chaos ? searchWithChaos(context, chaos, index, search) : nearest(index.vectors, search));
  if (!texts)
    return (hits ?? []).map(({ head, distance }) => ({ key: head.key, distance: Math.fround(distance) }));
  const byText = rankByText(index.vectors, { queries: texts, topK, filter, tieBreak });
  return combine(byText, hits, { topK, tieBreak }).map(({ head, scores }) => ({
    key: head.key,
    distance: scores.vectorDistance,
    scores,
  }));
}

/** Nothing, for a vector that was deleted after the first page. */
function outputOf(
  index: IndexRecord,
  input: Input,
  { key, distance, scores }: Ranked,
): OutputVector | undefined {
  const row = index.vectors.get(key);
  if (!row) return undefined;
  return {
    key,
    distance: input.returnDistance ? asJson(distance) : undefined,
    metadata: input.returnMetadata ? row.metadata : undefined,
    scores: input.returnScores && scores ? { ...scores, vectorDistance: asJson(distance) } : undefined,
  };
}

/** The squared distance between huge vectors overflows float32, and JSON has no number for that. */
function asJson(distance: number | undefined): Distance {
  return distance === Number.POSITIVE_INFINITY ? "Infinity" : distance;
}
