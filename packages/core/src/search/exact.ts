import type { MetricKind } from "usearch";
import { candidatesNeeded, NATIVE_ADVANTAGE, type Scan, type Selection, score, scoreAll } from "./scan.js";
import { isSafeForUSearch, lowerBound, metricKind, THREADS, type USearch } from "./usearch.js";

/** USearch only rules rows out: each one that its estimate cannot rule out is scored in float64. */
export function searchExactly(scan: Scan, selection: Selection, usearch: USearch | undefined): void {
  const { query, metric, best } = scan;
  const { segment } = selection;
  const [rows, dimension] = [segment.entries.length, query.length];
  if (selection.count === 0) return;
  if (
    !usearch ||
    selection.count * NATIVE_ADVANTAGE < rows ||
    !isSafeForUSearch(usearch, segment.data, dimension, metric)
  ) {
    scoreAll(scan, selection);
    return;
  }
  const kind = metricKind(metric) as MetricKind;
  const scored = new Set<number>();
  const first = candidatesNeeded(scan, selection.count, rows);
  // The second round is for when all of the first were too close to call, as among many ties.
  for (const wanted of first < rows ? [first, rows] : [rows]) {
    const { keys, distances } = usearch.exactSearch(segment.data, query, dimension, wanted, kind, THREADS);
    for (let i = 0; i < wanted; i++) {
      if (lowerBound(distances[i] as number, metric, dimension) > best.bound) return;
      const row = Number(keys[i]);
      if (!selection.has(row) || scored.has(row)) continue;
      scored.add(row);
      score(scan, segment, row);
    }
  }
}
