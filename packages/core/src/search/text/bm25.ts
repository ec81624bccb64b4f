import { compareKeys } from "../../support/key-order.js";
import { Best, type KeyOrder } from "../best.js";
import type { RowHead } from "../row.js";
import { isDead, type Segment } from "../segments.js";
import type { VectorSet } from "../vector-set.js";
import { termsOf } from "./analyzers.js";
import { type Postings, postingsOf, type TextField } from "./postings.js";

// The usual constants. AWS does not publish its own.
const K1 = 1.2;
const B = 0.75;

export interface FieldQuery extends TextField {
  readonly text: string;
}

export interface TextSearch {
  queries: readonly FieldQuery[];
  topK: number;
  /** Applies before `topK`, and changes no score. */
  filter?: (head: RowHead) => boolean;
  /** Orders rows with the same score. Default: by key. */
  tieBreak?: KeyOrder;
}

export interface TextHit {
  readonly head: RowHead;
  /** The sum over the fields. */
  readonly score: number;
  /** The fields that matched, in the order of the queries. */
  readonly bm25Scores: { metadataKey: string; score: number }[];
}

/** The rows that have any of the queries' terms, best first. Scores are float32. */
export function rankByText(set: VectorSet, { queries, topK, filter, tieBreak }: TextSearch): TextHit[] {
  const { segments } = set;
  const fields = queries.map((query) => ({ ...query, scores: scoreField(segments, query) }));
  const best = new Best(topK, tieBreak ?? compareKeys);
  const places = new Map<RowHead, [segment: number, row: number]>();
  segments.forEach(({ entries }, segment) => {
    entries.forEach((head, row) => {
      let sum = 0;
      for (const { scores } of fields) sum += Math.fround(scores[segment]?.[row] ?? 0);
      // The heap keeps the lowest numbers.
      const cost = -Math.fround(sum);
      if (sum === 0 || cost > best.bound || (filter && !filter(head))) return;
      best.offer(head, cost);
      places.set(head, [segment, row]);
    });
  });
  return best.sorted().map(({ head, distance }) => {
    const [segment, row] = places.get(head) as [number, number];
    const bm25Scores = fields
      .map(({ metadataKey, scores }) => ({ metadataKey, score: Math.fround(scores[segment]?.[row] ?? 0) }))
      .filter(({ score }) => score > 0);
    return { head, score: -distance, bm25Scores };
  });
}

/** For each segment, the score of each row. Dead rows count for nothing, so history changes no score. */
function scoreField(segments: readonly Segment[], query: FieldQuery): Float64Array[] {
  const parts = segments.map((segment) => ({
    segment,
    postings: postingsOf(segment, query),
    scores: new Float64Array(segment.entries.length),
  }));
  const { documents, averageLength } = statisticsOf(parts);
  const eachMatch = (
    term: string,
    visit: (part: (typeof parts)[number], row: number, count: number) => void,
  ): void => {
    for (const part of parts) {
      const rows = part.postings.rowsByTerm.get(term) ?? [];
      for (let i = 0; i < rows.length; i += 2) {
        if (!isDead(part.segment, rows[i] as number)) visit(part, rows[i] as number, rows[i + 1] as number);
      }
    }
  };
  for (const term of termsOf(query.analyzer, query.text)) {
    let matches = 0;
    eachMatch(term, () => matches++);
    const idf = Math.log(1 + (documents - matches + 0.5) / (matches + 0.5));
    eachMatch(term, ({ postings, scores }, row, count) => {
      const norm = 1 - B + (B * (postings.lengths[row] as number)) / averageLength;
      (scores[row] as number) += (idf * count * (K1 + 1)) / (count + K1 * norm);
    });
  }
  return parts.map(({ scores }) => scores);
}

/** Over the live rows that have any term in the field. */
function statisticsOf(parts: readonly { segment: Segment; postings: Postings }[]): {
  documents: number;
  averageLength: number;
} {
  let [documents, terms] = [0, 0];
  for (const { segment, postings } of parts) {
    postings.lengths.forEach((length, row) => {
      if (length === 0 || isDead(segment, row)) return;
      documents++;
      terms += length;
    });
  }
  return { documents, averageLength: terms / documents };
}
