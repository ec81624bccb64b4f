import type { Metric } from "../../api/indexes.js";
import { neighbours } from "../neighbours.js";
import type { Row } from "../row.js";
import type { VectorSet } from "../vector-set.js";

/** The cluster of each key that has one. `minPoints` counts the point itself. */
export function dbscan(
  set: VectorSet,
  metric: Metric,
  maxDistance: number,
  minPoints: number,
): Map<string, number> {
  const clusterOf = new Map<string, number>();
  let clusters = 0;
  /** The keys around a core point, and none for any other. */
  const reach = (key: string): string[] => {
    const { vector } = set.get(key) as Row;
    const around = neighbours(set, { vector, metric, topK: set.size, maxDistance });
    return around.length >= minPoints ? around.map(({ head }) => head.key) : [];
  };
  for (const { key: start } of set.heads()) {
    if (clusterOf.has(start)) continue;
    const pending = [start];
    for (const key of pending) {
      for (const near of reach(key)) {
        if (clusterOf.has(near)) continue;
        clusterOf.set(near, clusters);
        if (near !== start) pending.push(near);
      }
    }
    if (clusterOf.has(start)) clusters++;
  }
  return clusterOf;
}
