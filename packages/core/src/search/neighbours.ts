import { stillWorking } from "../support/still-working.js";
import type { Hit } from "./best.js";
import { nearest, type Search } from "./nearest.js";
import type { VectorSet } from "./vector-set.js";

/**
 * As `nearest`, with distances in float32 as S3 Vectors gives them. `maxDistance` is compared at that
 * precision.
 */
export function neighbours(set: VectorSet, search: Search): Hit[] {
  stillWorking();
  const limit = Math.fround(search.maxDistance ?? Number.POSITIVE_INFINITY);
  const maxDistance = search.maxDistance === undefined ? undefined : limit + Math.abs(limit) * 2 ** -23;
  return nearest(set, { ...search, maxDistance })
    .map(({ head, distance }) => ({ head, distance: Math.fround(distance) }))
    .filter(({ distance }) => distance <= limit);
}
