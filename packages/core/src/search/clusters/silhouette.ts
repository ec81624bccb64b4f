import type { Metric } from "../../api/indexes.js";
import { Random } from "../../support/random.js";
import { stillWorking } from "../../support/still-working.js";
import { distances } from "../metrics.js";

/** Multiplications to spend. Past that, a seeded sample of the points is scored against all the others. */
const BUDGET = 2e9;
const MIN_SAMPLE = 100;

/** The mean silhouette coefficient. As in scikit-learn, a point alone in its cluster scores 0. */
export function silhouette(clusters: readonly (readonly Float32Array[])[], metric: Metric): number {
  if (clusters.length < 2) return 0;
  const points = clusters.flatMap((own) => own.map((vector) => ({ vector, own })));
  const affordable = Math.floor(BUDGET / (points.length * (points[0]?.vector.length ?? 1)));
  const size = Math.max(MIN_SAMPLE, affordable);
  const sample = size < points.length ? new Random(0).shuffled(points).slice(0, size) : points;
  const distance = distances[metric];
  const total = (vector: Float32Array, cluster: readonly Float32Array[]): number =>
    cluster.reduce((sum, other) => {
      const apart = distance(vector, other, 0);
      return sum + (metric === "euclidean" ? Math.sqrt(apart) : apart);
    }, 0);

  let sum = 0;
  for (const { vector, own } of sample) {
    stillWorking();
    if (own.length === 1) continue;
    const within = total(vector, own) / (own.length - 1);
    let between = Number.POSITIVE_INFINITY;
    for (const other of clusters)
      if (other !== own) between = Math.min(between, total(vector, other) / other.length);
    if (within !== between) sum += (between - within) / Math.max(within, between);
  }
  return sum / sample.length;
}
