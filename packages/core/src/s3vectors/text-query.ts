import type { QueryScores } from "../api/text-search.js";
import type { Hit, KeyOrder } from "../search/best.js";
import type { RowHead } from "../search/row.js";
import { fuse } from "../search/sparse.js";
import type { FieldQuery, TextHit } from "../search/text/bm25.js";
import { compareKeys } from "../support/key-order.js";
import { invalid } from "./errors.js";
import { list, required, type Shape, structure, text } from "./shapes.js";
import type { IndexRecord } from "./state.js";
import {
  checkDistinctKeys,
  checkEnhanced,
  MAX_TEXT_FIELDS,
  metadataKeyShape,
  requireTextField,
} from "./text-fields.js";

/** Recorded responses of AWS give the first rank 1/60, the second 1/61, and so on. */
const FUSION_K = 59;
const PATH = "queryTexts";

export interface QueryText {
  metadataKey: string;
  text: string;
}

export interface ScoredHit {
  readonly head: RowHead;
  /** What the hits are ordered by. */
  readonly score: number;
  readonly scores: QueryScores;
}

export const queryTextsShape: Shape = list(
  structure({ text: required(text([1, 1024])), metadataKey: required(metadataKeyShape) }),
  [1, MAX_TEXT_FIELDS],
);

/** Pairs each text with its field's analyzer. */
export function fieldQueries(
  index: IndexRecord,
  texts: readonly QueryText[],
  building: readonly string[] = [],
): FieldQuery[] {
  checkEnhanced(index, PATH);
  checkDistinctKeys(texts, PATH);
  return texts.map(({ metadataKey, text }) => {
    const field = requireTextField(index, metadataKey, PATH);
    if (!building.includes(metadataKey)) return { ...field, text };
    throw invalid(
      `Metadata key '${metadataKey}' is not searchable while its status is BUILDING`,
      "Call GetIndex until the key's status is ACTIVE, which in Bento is at the second call.",
      { path: PATH },
    );
  });
}

/** A full-text ranking, fused with the vector ranking if there is one. Each holds its own `topK` at most. */
export function combine(
  byText: readonly TextHit[],
  byVector: readonly Hit[] | undefined,
  {
    topK,
    fusionK = FUSION_K,
    tieBreak = compareKeys,
  }: { topK: number; fusionK?: number; tieBreak?: KeyOrder },
): ScoredHit[] {
  if (!byVector)
    return byText.map(({ head, score, bm25Scores }) => ({ head, score, scores: { bm25Scores } }));
  const bm25 = new Map(byText.map(({ head, bm25Scores }) => [head, { bm25Scores }]));
  const distances = new Map(
    byVector.map(({ head, distance }) => [head, { vectorDistance: Math.fround(distance) }]),
  );
  return fuse([byText, byVector], fusionK)
    .sort((a, b) => b.score - a.score || tieBreak(a.head.key, b.head.key))
    .slice(0, topK)
    .map(({ head, score }) => {
      const fused = Math.fround(score);
      return { head, score: fused, scores: { fused, ...bm25.get(head), ...distances.get(head) } };
    });
}
