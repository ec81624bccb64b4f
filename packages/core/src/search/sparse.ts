import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";
import { checkFields } from "../api/checks/known-fields.js";
import type { SparseVector } from "../api/indexes.js";
import { compareKeys } from "../support/key-order.js";
import type { RowHead } from "./row.js";
import type { VectorSet } from "./vector-set.js";

export interface Scored {
  readonly head: RowHead;
  /** Higher is better. */
  readonly score: number;
}

/** Checks a user's sparse vector, and returns a copy with its indices in order. */
export function readSparse(sparse: SparseVector): SparseVector {
  checkFields("A sparse vector", sparse, ["indices", "values"]);
  const invalid = (problem: string): BentoError =>
    bentoError(
      "BadArgument",
      `A sparse vector ${problem}.\nWrite it as { indices: [3, 17], values: [0.5, 1.2] }.`,
    );
  const [indices, values] = [sparse.indices, sparse.values].map((list) => {
    if (!Array.isArray(list) && !ArrayBuffer.isView(list)) throw invalid("needs two arrays");
    return Array.from<number>(list);
  }) as [number[], number[]];
  if (indices.length !== values.length)
    throw invalid(`has ${indices.length} indices and ${values.length} values`);
  if (!indices.every((index) => Number.isSafeInteger(index) && index >= 0)) {
    throw invalid("takes whole numbers from 0 as its indices");
  }
  if (new Set(indices).size < indices.length) throw invalid("has the same index twice");
  if (!values.every((value) => typeof value === "number" && Number.isFinite(Math.fround(value)))) {
    throw invalid("takes finite float32 numbers as its values");
  }
  const pairs = indices.map((index, place) => ({ index, value: values[place] as number }));
  pairs.sort((a, b) => a.index - b.index);
  return { indices: pairs.map(({ index }) => index), values: pairs.map(({ value }) => value) };
}

/** Every row that shares an index with the query, by dot product. */
export function rankSparse(
  set: VectorSet,
  query: SparseVector,
  filter?: (head: RowHead) => boolean,
): Scored[] {
  const weights = new Map(query.indices.map((index, place) => [index, query.values[place] as number]));
  const ranking: Scored[] = [];
  for (const head of set.heads()) {
    if (!head.sparse || (filter && !filter(head))) continue;
    const { indices, values } = head.sparse;
    let score: number | undefined;
    for (let place = 0; place < indices.length; place++) {
      const weight = weights.get(indices[place] as number);
      if (weight !== undefined) score = (score ?? 0) + weight * (values[place] as number);
    }
    if (score !== undefined) ranking.push({ head, score });
  }
  return ranking.sort(bestFirst);
}

/** Reciprocal rank fusion: each ranking gives a row `1 / (k + rank)`, with ranks counted from 1. */
export function fuse(rankings: readonly (readonly { head: RowHead }[])[], k: number): Scored[] {
  const scores = new Map<RowHead, number>();
  for (const ranking of rankings) {
    for (const [place, { head }] of ranking.entries())
      scores.set(head, (scores.get(head) ?? 0) + 1 / (k + place + 1));
  }
  return Array.from(scores, ([head, score]) => ({ head, score })).sort(bestFirst);
}

function bestFirst(a: Scored, b: Scored): number {
  return b.score - a.score || compareKeys(a.head.key, b.head.key);
}
