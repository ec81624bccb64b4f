import type { Metric, NearDuplicate } from "../api/indexes.js";
import { compareKeys } from "../support/key-order.js";
import { stillWorking } from "../support/still-working.js";
import type { Hit } from "./best.js";
import { nearest, type Search } from "./nearest.js";
import type { VectorSet } from "./vector-set.js";

/** As `nearest`, with distances in float32 as S3 Vectors gives them. `maxDistance` is judged at that precision. */
export function neighbours(set: VectorSet, search: Search): Hit[] {
  stillWorking();
  const limit = Math.fround(search.maxDistance ?? Number.POSITIVE_INFINITY);
  const maxDistance = search.maxDistance === undefined ? undefined : limit + Math.abs(limit) * 2 ** -23;
  return nearest(set, { ...search, maxDistance })
    .map(({ head, distance }) => ({ head, distance: Math.fround(distance) }))
    .filter(({ distance }) => distance <= limit);
}

/** Every pair within `maxDistance`, once, nearest first. */
export function nearDuplicates(set: VectorSet, metric: Metric, maxDistance: number): NearDuplicate[] {
  const pairs: NearDuplicate[] = [];
  for (const { key, vector } of set.rows()) {
    const filter: Search["filter"] = (other) => compareKeys(other.key, key) > 0;
    for (const { head, distance } of neighbours(set, {
      vector,
      metric,
      topK: set.size,
      maxDistance,
      filter,
    })) {
      pairs.push({ keys: [key, head.key], distance });
    }
  }
  return pairs.sort((a, b) => a.distance - b.distance);
}
