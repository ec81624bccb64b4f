import type { Metadata } from "../../api/indexes.js";
import { nearest, type Search } from "../../search/nearest.js";
import type { Context } from "../../service/context.js";
import { permit, requireIndex } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { searchWithChaos } from "../chaos.js";
import { invalid } from "../errors.js";
import { compileFilter } from "../filter.js";
import { indexModeShape } from "../index-mode.js";
import { firstPage, laterPage, type Ranking } from "../query-pages.js";
import { checkQueryVector, topKShape, vectorDataShape } from "../records.js";
import { document, flag, readInput, required, structure, text, unimplemented } from "../shapes.js";
import type { IndexMode, IndexRecord } from "../state.js";

interface Input extends IndexInput {
  topK: number;
  queryVector?: { float32: Float32Array };
  filter?: unknown;
  queryMode?: IndexMode;
  returnDistance?: boolean;
  returnMetadata?: boolean;
  nextToken?: string;
}

interface Output {
  vectors: { key: string; distance?: number | "Infinity"; metadata?: Metadata }[];
  distanceMetric: IndexRecord["metric"];
  nextToken?: string;
}

const SHAPE = structure({
  ...INDEX_MEMBERS,
  topK: required(topKShape),
  queryVector: vectorDataShape,
  filter: document,
  queryMode: indexModeShape,
  returnMetadata: flag,
  returnDistance: flag,
  nextToken: text([1, 4096]),
  queryTexts: unimplemented,
  returnScores: unimplemented,
});

export function queryVectors(context: Context, given: unknown): Output {
  const input = readInput<Input>(SHAPE, given);
  const { topK, filter, nextToken } = input;
  const vector = input.queryVector?.float32;
  const address = indexAddress(context, input);
  if (!vector) throw invalid("Query must provide a queryVector", "Send queryVector: { float32: [...] }.");
  permit(context, "QueryVectors", address);
  if (filter !== undefined || input.returnMetadata) permit(context, "GetVectors", address);
  const index = requireIndex(context, address);
  const mode = modeOf(index, input);
  checkQueryVector(index, vector);
  const passes = filter === undefined ? undefined : compileFilter(filter, { ...index, mode });

  const query = [index.arn, index.createdAt, topK, filter, Buffer.from(vector.buffer).toString("base64")];
  const search: Search = {
    vector,
    topK,
    metric: index.metric,
    filter: passes && (({ metadata }) => passes(metadata)),
    approximate: index.search === "hnsw",
    hnsw: index.hnsw,
  };
  const page =
    nextToken === undefined
      ? firstPage(context, query, rank(context, index, search))
      : laterPage(context, query, nextToken);
  const vectors = page.keys.flatMap((key, place) => {
    // A vector that was deleted after the first page does not come back.
    const row = index.vectors.get(key);
    if (!row) return [];
    const distance = input.returnDistance ? asJson(page.distances[place] as number) : undefined;
    return { key, distance, metadata: input.returnMetadata ? row.metadata : undefined };
  });
  return { vectors, distanceMetric: index.metric, nextToken: page.nextToken };
}

function modeOf(index: IndexRecord, { queryMode = index.mode }: Input): IndexMode {
  if (queryMode === "ENHANCED" || index.mode === "CLASSIC") return queryMode;
  throw invalid("CLASSIC query mode is not supported on an ENHANCED index", "Leave queryMode out.", {
    path: "queryMode",
  });
}

function rank(context: Context, index: IndexRecord, search: Search): Ranking {
  const hits = context.chaos
    ? searchWithChaos(context, context.chaos, index, search)
    : nearest(index.vectors, search);
  return {
    keys: hits.map(({ head }) => head.key),
    distances: hits.map(({ distance }) => Math.fround(distance)),
  };
}

/** The squared distance between huge vectors overflows float32, and JSON has no number for that. */
function asJson(distance: number): number | "Infinity" {
  return Number.isFinite(distance) ? distance : "Infinity";
}
