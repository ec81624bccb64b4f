import { BentoError } from "../../api/bento-error.js";
import type { Clustering, ClusterOptions, Metric } from "../../api/indexes.js";
import { didYouMean } from "../../support/suggest.js";
import type { Row } from "../row.js";
import type { VectorSet } from "../vector-set.js";
import { dbscan } from "./dbscan.js";
import { kmeans } from "./kmeans.js";
import { silhouette } from "./silhouette.js";

const DEFAULT_MIN_POINTS = 3;

/** Clusters come largest first, and those of one size in the order of their first keys. */
export function findClusters(set: VectorSet, metric: Metric, options: ClusterOptions): Clustering {
  const groupOf = assign(set, metric, options);
  const groups = new Map<string | number, Row[]>();
  const noise: string[] = [];
  for (const row of set.rows()) {
    const group = groupOf.get(row.key);
    if (group === undefined) noise.push(row.key);
    else if (groups.has(group)) groups.get(group)?.push(row);
    else groups.set(group, [row]);
  }
  const sorted = [...groups].sort(([, a], [, b]) => b.length - a.length);
  return {
    clusters: sorted.map(([group, rows], place) => ({
      label: typeof group === "string" ? group : String(place),
      keys: rows.map(({ key }) => key),
    })),
    noise,
    silhouette: silhouette(
      sorted.map(([, rows]) => rows.map(({ vector }) => vector)),
      metric,
    ),
  };
}

function assign(
  set: VectorSet,
  metric: Metric,
  options: ClusterOptions,
): ReadonlyMap<string, string | number> {
  if (options.method === "field") return byField(set, options.field);
  if (options.method === "dbscan") {
    return dbscan(set, metric, options.maxDistance, options.minPoints ?? DEFAULT_MIN_POINTS);
  }
  if (options.k > set.size) {
    throw new BentoError(
      `Cannot make ${options.k} clusters of ${set.size} vectors. Lower "k", or add vectors.`,
    );
  }
  return kmeans(set, metric, options.k, options.seed ?? 0);
}

function byField(set: VectorSet, field: string): Map<string, string> {
  const labels = new Map<string, string>();
  for (const { key, metadata } of set.heads()) {
    if (Object.hasOwn(metadata, field)) labels.set(key, [metadata[field]].flat().join(", "));
  }
  if (labels.size > 0) return labels;
  const fields = new Set(Array.from(set.heads(), ({ metadata }) => Object.keys(metadata)).flat());
  throw new BentoError(`No vector has the metadata field "${field}".${didYouMean(field, fields)}`);
}
