import type { QueryResult } from "../../api/indexes.js";

const LONGER = Symbol.for("bento.longerQuery");

/** Runs a query again with another `topK`. */
export type LongerQuery = (topK: number) => QueryResult[];

/** Lets the matchers see a tie that `topK` cut through. Printers and equality checks do not see the mark. */
export function markLongerQuery<T extends object>(results: T, longer: LongerQuery): T {
  return Object.defineProperty(results, LONGER, { value: longer });
}

export function longerQueryOf(results: object): LongerQuery | undefined {
  return (results as { [LONGER]?: LongerQuery })[LONGER];
}
