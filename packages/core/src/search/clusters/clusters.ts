import { bentoError } from "../../api/bento-error.js";
import type { Clustering, ClusterOptions } from "../../api/indexes.js";
import { didYouMean } from "../../support/suggest.js";
import type { IndexMetric } from "../pairs/close-pairs.js";
import type { Row, RowHead } from "../row.js";
import type { VectorSet } from "../vector-set.js";
import { centreOf } from "./centre.js";
import { chooseK } from "./choose-k.js";
import { dbscan } from "./dbscan.js";
import { kmeans } from "./kmeans.js";
import { silhouette } from "./silhouette.js";

const DEFAULT_MIN_POINTS = 3;

export interface FoundClusters extends Omit<Clustering, "clusters"> {
  clusters: { label: string; keys: string[] }[];
  /** The clusters' centroids side by side, if they were asked for. */
  centroids: Float32Array;
}

interface Assignment extends Pick<Clustering, "k" | "scores"> {
  /** Each row's group, if it has one. */
  groupOf: readonly (string | number | undefined)[];
}

/** Clusters come largest first, and those of one size in the order of their first keys. */
export function findClusters(
  set: VectorSet,
  metric: IndexMetric,
  options: ClusterOptions,
  withCentroids: boolean,
): FoundClusters {
  const rows = Array.from(set.rows());
  const { groupOf, ...choice } = assign(rows, metric, options);
  const groups = new Map<string | number, Row[]>();
  const noise: string[] = [];
  for (const [place, row] of rows.entries()) {
    const group = groupOf[place];
    if (group === undefined) noise.push(row.key);
    else if (groups.has(group)) groups.get(group)?.push(row);
    else groups.set(group, [row]);
  }
  const sorted = [...groups].sort(([, a], [, b]) => b.length - a.length);
  const vectors = sorted.map(([, members]) => members.map(({ vector }) => vector));
  const centroids = new Float32Array(withCentroids ? vectors.length * set.dimension : 0);
  for (const [place, members] of withCentroids ? vectors.entries() : []) {
    centroids.set(centreOf(members, metric === "cosine"), place * set.dimension);
  }
  return {
    clusters: sorted.map(([group, members], place) => ({
      label: typeof group === "string" ? group : String(place),
      keys: members.map(({ key }) => key),
    })),
    noise,
    silhouette: silhouette(vectors, metric),
    centroids,
    ...choice,
  };
}

function assign(rows: Row[], metric: IndexMetric, options: ClusterOptions): Assignment {
  if (options.method === "field") {
    checkSomeHave(rows, options.field);
    return { groupOf: rows.map((row) => labelOf(row, options.field)) };
  }
  const vectors = rows.map(({ vector }) => vector);
  if (options.method === "dbscan") {
    return { groupOf: dbscan(vectors, metric, options.maxDistance, options.minPoints ?? DEFAULT_MIN_POINTS) };
  }
  const { k, seed = 0 } = options;
  if (typeof k !== "number") {
    const choice = chooseK(vectors, metric, { ...options, k });
    return { groupOf: kmeans(vectors, metric, choice.k, seed).clusterOf, ...choice };
  }
  if (k > rows.length) {
    throw bentoError(
      "TooFewVectors",
      `Cannot make ${k} clusters of ${rows.length} vectors. Lower "k", or add vectors.`,
    );
  }
  return { groupOf: kmeans(vectors, metric, k, seed).clusterOf };
}

/** A metadata field's value as text. A list counts as one value. */
export function labelOf({ metadata }: RowHead, field: string): string | undefined {
  if (!Object.hasOwn(metadata, field)) return undefined;
  const value = metadata[field];
  return Array.isArray(value) ? value.join(", ") : String(value);
}

export function checkSomeHave(heads: Iterable<RowHead>, field: string): void {
  const fields = new Set<string>();
  for (const { metadata } of heads) {
    if (Object.hasOwn(metadata, field)) return;
    for (const name of Object.keys(metadata)) fields.add(name);
  }
  throw bentoError(
    "NameNotFound",
    `No vector has the metadata field "${field}".${didYouMean(field, fields)}`,
  );
}
