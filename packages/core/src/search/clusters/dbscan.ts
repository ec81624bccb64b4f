import { stillWorking } from "../../support/still-working.js";
import { distances } from "../metrics.js";
import { closePairs, type IndexMetric, MAX_PAIRS } from "../pairs/close-pairs.js";

/** The cluster of each vector that has one. `minPoints` counts the point itself. */
export function dbscan(
  vectors: readonly Float32Array[],
  metric: IndexMetric,
  maxDistance: number,
  minPoints: number,
): (number | undefined)[] {
  const around = neighbourhoods(vectors, metric, maxDistance);
  const clusterOf: (number | undefined)[] = vectors.map(() => undefined);
  const isFree = (point: number): boolean => clusterOf[point] === undefined;
  let clusters = 0;
  for (let start = 0; start < vectors.length; start++) {
    if (!isFree(start)) continue;
    const pending = [start];
    for (const point of pending) {
      for (const near of around(point, minPoints, isFree)) {
        clusterOf[near] = clusters;
        if (near !== start) pending.push(near);
      }
    }
    if (!isFree(start)) clusters++;
  }
  return clusterOf;
}

/** The free points around a core point, itself included, and none for any other. */
type Around = (point: number, minPoints: number, isFree: (point: number) => boolean) => number[];

function neighbourhoods(vectors: readonly Float32Array[], metric: IndexMetric, maxDistance: number): Around {
  // Where there are many pairs, a scan soon knows that a point is a core one, and holds none of them.
  const limit = Math.min(MAX_PAIRS, 32 * vectors.length);
  const pairs = closePairs(vectors, metric, maxDistance, limit);
  if (pairs.length >= limit) return scanning(vectors, metric, Math.fround(maxDistance));
  const lists = vectors.map((_, point) => [point]);
  for (const { first, second } of pairs) {
    lists[first]?.push(second);
    lists[second]?.push(first);
  }
  return (point, minPoints, isFree) => {
    const list = lists[point] as number[];
    return list.length >= minPoints ? list.filter(isFree) : [];
  };
}

function scanning(vectors: readonly Float32Array[], metric: IndexMetric, most: number): Around {
  const distance = distances[metric];
  let free = [...vectors.keys()];
  return (point, minPoints, isFree) => {
    stillWorking();
    const isNear = (other: number): boolean =>
      Math.fround(distance(vectors[point] as Float32Array, vectors[other] as Float32Array, 0)) <= most;
    free = free.filter(isFree);
    const reached = free.filter(isNear);
    if (reached.length === 0) return reached;
    let count = reached.length;
    for (let other = 0; other < vectors.length && count < minPoints; other++) {
      if (!isFree(other) && isNear(other)) count++;
    }
    return count >= minPoints ? reached : [];
  };
}
