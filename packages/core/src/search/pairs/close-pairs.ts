import { bentoError } from "../../api/bento-error.js";
import type { NearDuplicate } from "../../api/indexes.js";
import { grouped } from "../../support/counted.js";
import { stillWorking } from "../../support/still-working.js";
import { distances } from "../metrics.js";
import type { Row } from "../row.js";
import type { VectorSet } from "../vector-set.js";
import { type Visit, visitCollisions } from "./collisions.js";
import { planHashing } from "./hash-plan.js";
import { pointsOf, squaredGap } from "./points.js";

/** Equal vectors make pairs by the square of their number, so some limit is needed. */
export const MAX_PAIRS = 1_000_000;

export type IndexMetric = "cosine" | "euclidean";

/** Two positions, the lower first. */
export interface ClosePair {
  first: number;
  second: number;
  distance: number;
}

/** The pairs within `maxDistance`, compared in float32 as queries are. It stops once it has `limit`. */
export function closePairs(
  vectors: readonly Float32Array[],
  metric: IndexMetric,
  maxDistance: number,
  limit: number,
): ClosePair[] {
  const points = pointsOf(vectors, metric);
  const most = Math.fround(maxDistance);
  // A little over, so that rounding rules out no pair.
  const bound = metric === "cosine" ? 2 * most * (1 + 1e-6) + 1e-12 : most * (1 + 1e-6) + 1e-45;
  const found = new Map<number, ClosePair>();
  const check: Visit = (first, second) => {
    if (squaredGap(points, first, second, bound) > bound) return false;
    const distance = Math.fround(
      distances[metric](vectors[first] as Float32Array, vectors[second] as Float32Array, 0),
    );
    if (distance <= most) found.set(first * vectors.length + second, { first, second, distance });
    return found.size >= limit;
  };
  const plan = planHashing(points, bound);
  if (!plan) visitAll(vectors.length, check);
  else visitCollisions(points, plan, (a, b) => !found.has(a * vectors.length + b) && check(a, b));
  return [...found.values()];
}

function visitAll(count: number, visit: Visit): void {
  for (let first = 0; first < count; first++) {
    stillWorking();
    for (let second = first + 1; second < count; second++) if (visit(first, second)) return;
  }
}

/** Each pair once, nearest first. */
export function nearDuplicates(
  set: VectorSet,
  metric: IndexMetric,
  { maxDistance, limit }: { maxDistance: number; limit?: number },
): NearDuplicate[] {
  const rows = Array.from(set.rows());
  const vectors = rows.map(({ vector }) => vector);
  const pairs = closePairs(vectors, metric, maxDistance, Math.min(limit ?? Infinity, MAX_PAIRS + 1));
  if (pairs.length > MAX_PAIRS) {
    throw bentoError(
      "TooManyPairs",
      `index.nearDuplicates() found over ${grouped(MAX_PAIRS)} pairs within ${maxDistance}. Lower "maxDistance", or stop sooner with { limit: 100 }.`,
    );
  }
  const keyAt = (place: number): string => (rows[place] as Row).key;
  return pairs
    .sort((a, b) => a.distance - b.distance || a.first - b.first || a.second - b.second)
    .map(({ first, second, distance }) => ({ keys: [keyAt(first), keyAt(second)], distance }));
}
