import { afterAll, beforeEach, expect, test } from "vitest";
import { startServer } from "../../dist/index.mjs";
import { loadUSearch } from "../../src/search/usearch.js";
import { Random } from "../../src/support/random.js";

const server = await startServer({ config: false });
const { s3 } = server;
const chunks = s3.index("chunks");
afterAll(() => server.stop());

const keysOf = (results) => results.map(({ key }) => key);

function indexOf(name, points, options) {
  const index = s3.createIndex(name, { dimension: points[0].length, metric: "euclidean", ...options });
  index.put(points.map((vector, n) => ({ key: `p${n}`, vector })));
  return index;
}

beforeEach(() => {
  s3.reset();
  const keys = ["guide.md#0", "guide.md#1", "faq.md#0", "guide.md#2", "loose", "faq.md#1"];
  s3.createIndex("chunks", { dimension: 1, metric: "euclidean" }).put(
    keys.map((key, n) => ({
      key,
      vector: [n],
      metadata: key === "loose" ? {} : { source: key.slice(0, -2) },
    })),
  );
});

test("offset skips results", () => {
  expect(keysOf(chunks.query([0], { topK: 2, offset: 2 }))).toEqual(["faq.md#0", "guide.md#2"]);
  expect(keysOf(chunks.similarTo("guide.md#0", { offset: 4 }))).toEqual(["faq.md#1"]);
  expect(chunks.query([0], { topK: 10_000, offset: 20_000 })).toEqual([]);
});

test("groupBy gives each document once, with its best hits", () => {
  const documents = chunks.query([0], { groupBy: "source", topK: 2, groupSize: 2 });
  expect(documents).toMatchObject([
    { key: "guide.md", distance: 0, hits: [{ key: "guide.md#0" }, { key: "guide.md#1" }] },
    { key: "faq.md", distance: 4, hits: [{ key: "faq.md#0" }, { key: "faq.md#1" }] },
  ]);
  expect(keysOf(chunks.query([0], { groupBy: "source", offset: 1 }))).toEqual(["faq.md", "loose"]);
  expect(keysOf(chunks.query([0], { groupBy: "source", maxDistance: 1 }))).toEqual(["guide.md"]);
});

test("a full page of results equals a plain array", () => {
  expect(chunks.query([4], { topK: 1 })).toStrictEqual([{ key: "loose", distance: 0, metadata: {} }]);
});

const CORNERS = [0, 10, 20].flatMap((x) => [0, 1, 2].map((y) => [x, y + (x === 10 ? 15 : 0)]));

test("a cluster has a centroid", () => {
  const { clusters } = indexOf("points", CORNERS).clusters({ k: 3 });
  expect(clusters.map(({ centroid }) => centroid)).toEqual([
    [0, 1],
    [10, 16],
    [20, 1],
  ]);
  const directions = indexOf(
    "directions",
    [
      [100, 0],
      [0, 1],
    ],
    { metric: "cosine" },
  );
  expect(directions.clusters({ k: 1 }).clusters[0].centroid).toEqual([0.5, 0.5]);
});

test.each(["silhouette", "elbow"])("k is chosen by %s", (by) => {
  const { k, scores, clusters } = indexOf("points", CORNERS).clusters({ k: by, maxK: 6 });
  expect([k, clusters.length]).toEqual([3, 3]);
  expect(scores.map((score) => score.k)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(scores[2].inertia).toBe(6);
});

test("nearDuplicates stops at a limit", () => {
  const index = indexOf("points", Array(1500).fill([1]));
  expect(index.nearDuplicates({ maxDistance: 0, limit: 2 })).toHaveLength(2);
  expect(() => index.nearDuplicates({ maxDistance: 0 })).toThrow(
    'found over 1,000,000 pairs within 0. Lower "maxDistance", or stop sooner with { limit: 100 }.',
  );
});

test.runIf(loadUSearch())("HNSW's parameters decide how many true neighbours it finds", () => {
  const random = new Random(1);
  const noise = () => Array.from({ length: 32 }, () => random.next());
  const [points, queries] = [600, 20].map((length) => Array.from({ length }, noise));
  const exact = indexOf("exact", points);
  const recallOf = (name, hnsw) => {
    const index = indexOf(name, points, { search: "hnsw", hnsw });
    expect(index.stat().hnsw).toEqual(hnsw);
    return queries.filter((query) => index.query(query)[0].key === exact.query(query)[0].key).length / 20;
  };
  expect(recallOf("coarse", { m: 2, efConstruction: 2, efSearch: 1 })).toBeLessThan(0.8);
  expect(recallOf("fine", { m: 32, efSearch: 600 })).toBe(1);
});

test("a manifest sets HNSW's parameters", () => {
  s3.seed({ indexes: { graph: { dimension: 1, search: "hnsw", hnsw: { m: 8 } } } });
  expect(s3.index("graph").stat().hnsw).toEqual({ m: 8 });
  expect(() => s3.seed({ indexes: { graph: { search: "hnsw", hnsw: { m: 4 } } } })).toThrow(
    'exists with hnsw {"m":8}, and the seed asks for {"m":4}.',
  );
});

test.each([
  [() => chunks.query([0], { offset: -1 }), 'takes a whole number from 0 as "offset", and was given -1.'],
  [
    () => chunks.query([0], { groupBy: "sorce" }),
    'No vector has the metadata field "sorce". Did you mean "source"?',
  ],
  [() => chunks.query([0], { groupSize: 1 }), 'has "groupSize" but no groups. Add "groupBy".'],
  [() => chunks.clusters({ k: "auto" }), 'takes a number, "silhouette" or "elbow" as "k"'],
  [() => chunks.clusters({ k: 2, maxK: 5 }), 'has "maxK", but "k" is given.'],
  [() => indexOf("pair", [[0], [1]]).clusters({ k: "elbow" }), "Choosing k takes 3 or more vectors"],
  [() => s3.createIndex("new", { hnsw: { m: 8 } }), 'Add search: "hnsw", or leave it out.'],
  [() => s3.createIndex("new", { search: "hnsw", hnsw: { m: 1 } }), 'from 2 to 128 as "hnsw.m"'],
  [() => s3.createIndex("new", { search: "hnsw", hnsw: { ef: 8 } }), 'The option "hnsw" has no option "ef".'],
  [() => s3.index("media", "movies"), "s3.index() was given an argument too many."],
])("bad input throws with its cause (%#)", (call, message) => {
  expect(call).toThrow(message);
});
