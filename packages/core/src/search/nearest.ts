import type { HnswOptions, Metric } from "../api/indexes.js";
import { compareKeys } from "../support/key-order.js";
import { Best, type Hit, type KeyOrder } from "./best.js";
import { searchExactly } from "./exact.js";
import { searchGraphs } from "./hnsw.js";
import type { RowHead } from "./row.js";
import { type Scan, select } from "./scan.js";
import { isSafeForUSearch, loadUSearch, metricKind, type USearch } from "./usearch.js";
import type { VectorSet } from "./vector-set.js";

/** A smaller set is searched in less time than it takes to notice, so it does not pay for loading USearch. */
const MIN_NATIVE_FLOATS = 1 << 19;

export interface Search {
  vector: Float32Array;
  metric: Metric;
  topK: number;
  /** Applies before `topK`. */
  filter?: (head: RowHead) => boolean;
  maxDistance?: number;
  /** Use USearch's graph index, where there is USearch. */
  approximate?: boolean;
  hnsw?: HnswOptions;
  /** Orders rows at the same distance. Default: by key. */
  tieBreak?: KeyOrder;
}

/** Nearest first. Unless `approximate`, the answer is that of a float64 brute force, with or without USearch. */
export function nearest(
  set: VectorSet,
  search: Search,
  usearch: USearch | null = usearchFor(set, search),
): Hit[] {
  const { metric, filter } = search;
  const best = new Best(search.topK, search.tieBreak ?? compareKeys, search.maxDistance);
  const scan: Scan = { query: search.vector.slice(), metric, filter, best };
  const canUseNative =
    usearch && metricKind(metric) && isSafeForUSearch(usearch, scan.query, set.dimension, metric);
  const native = canUseNative ? usearch : undefined;
  let selections = set.segments.map((segment) => select(segment, scan));
  if (native && search.approximate) selections = searchGraphs(scan, selections, native, search.hnsw);
  for (const selection of selections) searchExactly(scan, selection, native);
  return best.sorted();
}

function usearchFor(set: VectorSet, { metric, topK, maxDistance, approximate }: Search): USearch | null {
  const ranksAll = topK >= set.size && maxDistance === undefined;
  const isSmall = !approximate && set.size * set.dimension < MIN_NATIVE_FLOATS;
  return ranksAll || isSmall || !metricKind(metric) ? null : (loadUSearch() ?? null);
}
