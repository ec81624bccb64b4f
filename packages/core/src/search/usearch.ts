import type { MetricKind } from "usearch";
import type { Metric } from "../api/indexes.js";
import { lazyModule, once } from "../support/lazy.js";

export type USearch = typeof import("usearch");

/** One thread beat two, and keeps a graph the same from run to run. */
export const THREADS = 1;

const KINDS: Partial<Record<Metric, string>> = { cosine: "cos", euclidean: "l2sq" };
/** Squared norms between these neither overflow nor vanish in float32, even when multiplied. */
const [MIN_SQUARES, MAX_SQUARES] = [1e-12, 1e12];

/** The copy that the build puts in dist. Undefined where it has no binary, as on Alpine Linux. */
export const loadUSearch: () => USearch | undefined = once(() => {
  try {
    return lazyModule<USearch>("#usearch")();
  } catch {
    return undefined;
  }
});

export function metricKind(metric: Metric): MetricKind | undefined {
  return KINDS[metric] as MetricKind | undefined;
}

/** The least that the true distance can be, given USearch's float32 estimate of it. */
export function lowerBound(estimate: number, metric: Metric, dimension: number): number {
  // Rounding in each addition, and the approximate square root of some CPUs.
  const error = dimension * 2 ** -22 + 2e-4;
  return metric === "cosine" ? estimate - error : estimate * (1 - error) - 1e-30;
}

const squaredNorms = new WeakMap<Float32Array, [least: number, most: number]>();

/** Whether `lowerBound` holds for these rows, which it does not for huge or tiny ones. */
export function isSafeForUSearch(
  usearch: USearch,
  data: Float32Array,
  dimension: number,
  metric: Metric,
): boolean {
  let range = squaredNorms.get(data);
  if (!range) {
    const [origin, rows] = [new Float32Array(dimension), data.length / dimension];
    const { distances } = usearch.exactSearch(
      data,
      origin,
      dimension,
      rows,
      usearch.MetricKind.L2sq,
      THREADS,
    );
    range = [distances[0] as number, distances[rows - 1] as number];
    squaredNorms.set(data, range);
  }
  return range[1] <= MAX_SQUARES && (metric !== "cosine" || range[0] >= MIN_SQUARES);
}
