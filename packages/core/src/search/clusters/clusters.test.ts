import { expect, test } from "vitest";
import { Random } from "../../support/random.js";
import { distances } from "../metrics.js";
import { dbscan } from "./dbscan.js";
import { silhouette } from "./silhouette.js";

function blobs(count, size, dimension, spread) {
  const random = new Random(3);
  const noise = () => Float32Array.from({ length: dimension }, () => random.next() * 2 - 1);
  return Array.from({ length: count }, noise).map((centre) =>
    Array.from({ length: size }, () => noise().map((x, i) => centre[i] + x * spread)),
  );
}

function silhouetteByDefinition(clusters, metric) {
  const apart = (a, b) => distances[metric](a, b, 0) ** (metric === "euclidean" ? 0.5 : 1);
  const total = (point, cluster) => cluster.reduce((sum, other) => sum + apart(point, other), 0);
  const scores = clusters.flatMap((own) =>
    own.map((point) => {
      const within = total(point, own) / (own.length - 1);
      const others = clusters.filter((other) => other !== own);
      const between = Math.min(...others.map((other) => total(point, other) / other.length));
      return (between - within) / Math.max(within, between);
    }),
  );
  return scores.reduce((sum, score) => sum + score) / scores.length;
}

test.each([
  ["cosine", 40, 10],
  ["euclidean", 40, 10],
  ["euclidean", 450, 2],
])("the %s silhouette of clusters of %i is the defined one, to %i digits", (metric, size, digits) => {
  const clusters = blobs(3, size, 128, 1);
  expect(silhouette(clusters, metric)).toBeCloseTo(silhouetteByDefinition(clusters, metric), digits);
});

test.each(["cosine", "euclidean"])(
  "equal vectors have a %s silhouette of 0, not of their rounding",
  (metric) => {
    const vector = Float32Array.of(0.1, 0.7, 0.3);
    expect(silhouette([Array(7).fill(vector), Array(3).fill(vector)], metric)).toBe(0);
  },
);

function dbscanByDefinition(vectors, most, minPoints) {
  const around = vectors.map((a) =>
    [...vectors.keys()].filter(
      (b) => Math.fround(distances.euclidean(a, vectors[b], 0)) <= Math.fround(most),
    ),
  );
  const clusterOf = vectors.map(() => undefined);
  let next = 0;
  for (const start of vectors.keys()) {
    if (clusterOf[start] !== undefined || around[start].length < minPoints) continue;
    const members = new Set([start]);
    for (const member of members) {
      clusterOf[member] ??= next;
      if (around[member].length >= minPoints) for (const near of around[member]) members.add(near);
    }
    next++;
  }
  return clusterOf;
}

test.each([
  ["few", 0.001, 4],
  ["many", 0.05, 100],
])("DBSCAN gives the defined clusters where pairs are %s", (_, most, minPoints) => {
  const vectors = new Random(4).shuffled(blobs(3, 200, 2, 0.25).flat());
  const expected = dbscanByDefinition(vectors, most, minPoints);
  expect(new Set(expected).size).toBeGreaterThan(2);
  expect(dbscan(vectors, "euclidean", most, minPoints)).toEqual(expected);
});
