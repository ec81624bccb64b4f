import { BentoError } from "../../../api/bento-error.js";
import { longerQueryOf } from "../../handle/longer-query.js";
import type { Ranked } from "./read-ranking.js";

const MAX_TOP_K = 10_000;

/**
 * The results that `topK` cut off although they tie with the last one. Only the handle's queries can be
 * asked again. Nothing is learnt if the index, or the list, has changed since.
 */
export function cutOffTies(
  results: object,
  ranking: Ranked[],
  read: (results: unknown[]) => Ranked[],
): Ranked[] {
  const longer = longerQueryOf(results);
  const last = ranking.at(-1)?.measure?.value;
  if (!longer || last === undefined) return [];
  for (let more = 1; ; more *= 32) {
    const topK = Math.min(MAX_TOP_K, ranking.length + more);
    let again: Ranked[];
    try {
      again = read(longer(topK));
    } catch (error) {
      if (error instanceof BentoError) return [];
      throw error;
    }
    const isSame = ({ key, measure }: Ranked, place: number): boolean =>
      again[place]?.key === key && again[place].measure?.value === measure?.value;
    if (!ranking.every(isSame)) return [];
    const tied = again.slice(ranking.length).filter(({ measure }) => measure?.value === last);
    if (ranking.length + tied.length < topK || topK === MAX_TOP_K) return tied;
  }
}
