import type { Metric } from "../api/indexes.js";
import type { Best } from "./best.js";
import { distances } from "./metrics.js";
import type { Entry, RowHead } from "./row.js";
import { isDead, type Segment } from "./segments.js";

/** One query's pass over the segments. */
export interface Scan {
  /** Starts its buffer, as USearch needs. */
  readonly query: Float32Array;
  readonly metric: Metric;
  readonly filter: ((head: RowHead) => boolean) | undefined;
  readonly best: Best;
}

/** The rows of a segment that are alive and pass the filter. */
export interface Selection {
  readonly segment: Segment;
  readonly count: number;
  has(row: number): boolean;
}

export function select(segment: Segment, { filter }: Scan): Selection {
  if (!filter) return { segment, count: segment.live, has: (row) => !isDead(segment, row) };
  const { entries } = segment;
  const passes = new Uint8Array(entries.length);
  let count = 0;
  for (let row = 0; row < entries.length; row++) {
    if (isDead(segment, row) || !filter(entries[row] as Entry)) continue;
    passes[row] = 1;
    count++;
  }
  return { segment, count, has: (row) => passes[row] === 1 };
}

/** Every distance that is reported comes from here, so none depends on USearch or on the CPU. */
export function score({ query, metric, best }: Scan, { data, entries }: Segment, row: number): void {
  best.offer(entries[row] as Entry, distances[metric](query, data, row * query.length));
}

export function scoreAll(scan: Scan, selection: Selection): void {
  const { segment } = selection;
  for (let row = 0; row < segment.entries.length; row++) if (selection.has(row)) score(scan, segment, row);
}

/** How many candidates to ask USearch for, so that enough are left after the filter. */
export function candidatesNeeded({ best }: Scan, selected: number, rows: number): number {
  const expected = selected === rows ? best.count : (1.5 * best.count * rows) / selected;
  return Math.min(rows, Math.ceil(expected) + 16);
}

/** USearch has no filter, and is about this many times faster than scoring the selected rows here. */
export const NATIVE_ADVANTAGE = 6;
