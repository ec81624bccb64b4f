import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { startServer } from "../../dist/index.mjs";

const server = await startServer({ config: false });
const { s3 } = server;
const client = new S3Vectors(server.clientConfig);
beforeEach(() => s3.reset());
afterAll(async () => {
  client.destroy();
  await server.stop();
});

const keysOf = (results) => results.map(({ key }) => key);

function indexOf(vectors, options = {}) {
  const records = Object.entries(vectors).map(([key, vector]) => ({
    key,
    vector,
    metadata: { group: key[0] },
  }));
  const index = s3.createIndex("points", {
    dimension: records[0].vector.length,
    metric: "euclidean",
    ...options,
  });
  index.put(records);
  return index;
}

describe("the basics", () => {
  test("puts, queries and deletes", () => {
    const movies = s3.createIndex("media/movies", { nonFilterable: ["plot"] });
    movies.put([
      { key: "jaws", text: "A shark terrorises a beach town", metadata: { year: 1975 } },
      { key: "alien", text: "A creature hunts the crew of a spaceship", metadata: { year: 1979 } },
    ]);
    expect(movies.query("shark attack")[0].key).toBe("jaws");
    expect(movies.query("shark attack", { filter: { year: { $gt: 1975 } } })[0].key).toBe("alien");

    expect(movies.get(["jaws", "unknown"])).toEqual([
      { key: "jaws", vector: s3.embed("A shark terrorises a beach town"), metadata: { year: 1975 } },
    ]);
    expect([movies.list(), movies.list({ prefix: "j" })]).toEqual([["alien", "jaws"], ["jaws"]]);
    movies.delete(["alien", "alien", "unknown"]);
    expect(movies.stat()).toEqual({
      name: "movies",
      vectorBucket: "media",
      arn: "arn:aws:s3vectors:us-east-1:123456789012:bucket/media/index/movies",
      dimension: 1024,
      metric: "cosine",
      nonFilterable: ["plot"],
      search: "exact",
      count: 1,
    });
  });

  test("an index is found by any of its names, when it is used", () => {
    const early = s3.index("points");
    const { arn } = indexOf({ a: [1] });
    for (const index of [early, s3.index("fixtures/points"), s3.index(arn)]) {
      expect([index.vectorBucket, index.name, index.arn, index.count()]).toEqual([
        "fixtures",
        "points",
        arn,
        1,
      ]);
    }
    s3.createIndex("other/points");
    expect(s3.indexes()).toEqual(["fixtures/points", "other/points"]);
    expect(() => early.count()).toThrow(
      '[bento] 2 indexes are named "points". Say which: "fixtures/points" or "other/points".',
    );
    expect(() => s3.index("pints").list()).toThrow(
      expect.objectContaining({
        status: 404,
        message: expect.stringContaining("Closest: other/points, fixtures/points."),
      }),
    );
  });

  test("the app sees the same vectors and distances, and nothing sparse", async () => {
    const index = indexOf({ a: Float64Array.of(0.1, 0.2) });
    index.put({
      key: "b",
      vector: Float32Array.of(1, 2),
      metadata: { gone: undefined },
      sparse: { indices: [1], values: [1] },
    });
    const address = { indexArn: index.arn, returnMetadata: true };
    const { vectors } = await client.queryVectors({
      ...address,
      topK: 2,
      queryVector: { float32: [0, 0] },
      returnDistance: true,
    });
    expect(index.query([0, 0])).toEqual(vectors);
    expect(vectors[1]).toEqual({ key: "b", distance: 5, metadata: {} });
    await client.putVectors({ ...address, vectors: [{ key: "b", data: { float32: [1, 2] } }] });
    expect(index.query({ indices: [1], values: [1] })).toEqual([]);
  });

  test("a put of any size applies whole or not at all", () => {
    const index = s3.createIndex("points", { dimension: 1 });
    const records = Array.from({ length: 700 }, (_, n) => ({ key: `k${n}`, vector: [1] }));
    expect(() => index.put([...records, { key: "short", vector: [] }])).toThrow(
      `
[bento] ValidationException: Invalid record for key 'short': vector must have length 1, but has length 0
The index has dimension 1, and the vector has 0. Give the index and the embedding model the same dimension.
`.trim(),
    );
    expect(index.count()).toBe(0);
    index.put(records);
    expect(index.count()).toBe(700);
  });

  test("a graph index follows deletes and snapshots", () => {
    const circle = Array.from({ length: 400 }, (_, n) => [`p${n}`, [Math.cos(n / 70), Math.sin(n / 70)]]);
    const index = indexOf(Object.fromEntries(circle), { search: "hnsw" });
    const snapshot = s3.snapshot();
    index.delete("p0");
    expect(keysOf(index.query([1, 0], { topK: 2 }))).toEqual(["p1", "p2"]);
    s3.restore(snapshot);
    expect(keysOf(index.query([1, 0], { topK: 2 }))).toEqual(["p0", "p1"]);
  });
});

describe("queries", () => {
  test.each([
    ["cosine", 1 - 7 / Math.sqrt(5 * 26)],
    ["euclidean", 17],
    ["dot", -6],
    ["manhattan", 5],
    ["jaccard", 1 / 3],
    ["hamming", 2],
  ])("by %s", (metric, distance) => {
    const index = indexOf({ a: [1, 3, 4, 0] });
    expect(index.query([1, 2, 0, 0], { metric })[0].distance).toBe(Math.fround(distance));
  });

  test("a predicate applies before topK", () => {
    const index = indexOf({ a1: [0], a2: [1], b1: [2], b2: [3] });
    const results = index.query([0], {
      topK: 1,
      filter: (metadata, key) => metadata.group === "b" && key !== "b1",
    });
    expect(keysOf(results)).toEqual(["b2"]);
  });

  test("maxDistance takes in a distance that was reported", () => {
    const index = indexOf({ a: [0.1], b: [0.7], c: [0.9] });
    for (const [place, { distance }] of index.query([0]).entries()) {
      expect(index.query([0], { maxDistance: distance })).toHaveLength(place + 1);
    }
  });

  test("sparse, alone and fused", () => {
    const index = s3.createIndex("pages", { dimension: 2 });
    index.put([
      { key: "meaning", vector: [1, 0] },
      { key: "both", vector: [1, 1], sparse: { indices: [7], values: [0.5] } },
      { key: "words", vector: [0, 1], sparse: { indices: [9, 7], values: [1, 2] } },
    ]);
    const terms = { indices: [7, 9], values: [2, 1] };
    const alone = index.query(terms); // words, both
    const fused = index.query([1, 0], { sparse: terms }); // words, both, meaning

    expect(alone).toEqual([
      { key: "words", score: 5, distance: -4, metadata: {} },
      { key: "both", score: 1, distance: 0, metadata: {} },
    ]);
    expect(fused.map(({ key, score }) => [key, score])).toEqual([
      ["words", 1 / 63 + 1 / 61],
      ["both", 1 / 62 + 1 / 62],
      ["meaning", 1 / 61],
    ]);
    expect(index.query([1, 0], { sparse: terms, fusionK: 0, topK: 1 })[0].score).toBe(1 / 3 + 1);
    expect(keysOf(index.query(terms, { filter: (_, key) => key !== "words" }))).toEqual(["both"]);
    expect(index.get("words")[0].sparse).toEqual({ indices: [7, 9], values: [2, 1] });
  });
});

describe("exploring", () => {
  const GROUPS = { a1: [0], a2: [1], a3: [2], b1: [10], b2: [11] };
  // Each point's (between - within) / between, worked out from its plain distances to the others.
  const SILHOUETTE = (9 / 10.5 + 8.5 / 9.5 + 7 / 8.5 + 8 / 9 + 9 / 10) / 5;

  test("neighbours and duplicates", () => {
    const index = indexOf({ ...GROUPS, copy: [10] });
    const neighbours = index.similarTo("b1", { topK: 2 });
    const pairs = index.nearDuplicates({ maxDistance: 0.5 });
    expect(keysOf(neighbours)).toEqual(["copy", "b2"]);
    expect(pairs).toEqual([{ keys: ["b1", "copy"], distance: 0 }]);
    expect(index.nearDuplicates({ maxDistance: 1 }).map(({ keys }) => keys.join())).toEqual([
      "b1,copy",
      "a1,a2",
      "a2,a3",
      "b1,b2",
      "b2,copy",
    ]);
  });

  test("three ways to cluster", () => {
    const index = indexOf(GROUPS);
    const found = [
      index.clusters({ k: 2, seed: 1 }),
      index.clusters({ method: "dbscan", maxDistance: 1, minPoints: 2 }),
      index.clusters({ method: "field", field: "group" }),
    ];
    for (const { clusters, noise, silhouette } of found) {
      expect([clusters.map(({ keys }) => keys), noise]).toEqual([
        [
          ["a1", "a2", "a3"],
          ["b1", "b2"],
        ],
        [],
      ]);
      expect(silhouette).toBeCloseTo(SILHOUETTE, 12);
    }
    expect(found.map(({ clusters }) => clusters[1].label)).toEqual(["1", "1", "b"]);
  });

  test("DBSCAN takes in border points and leaves noise", () => {
    expect(indexOf(GROUPS).clusters({ method: "dbscan", maxDistance: 1 })).toEqual({
      clusters: [{ label: "0", keys: ["a1", "a2", "a3"] }],
      noise: ["b1", "b2"],
      silhouette: 0,
    });
  });

  test("k-means goes by direction under cosine, and makes no more clusters than there are directions", () => {
    const index = indexOf({ a1: [1, 0], a2: [100, 0], b1: [0, 1], b2: [0, 100] }, { metric: "cosine" });
    expect(index.clusters({ k: 3 })).toMatchObject({
      clusters: [{ keys: ["a1", "a2"] }, { keys: ["b1", "b2"] }],
      silhouette: 1,
    });
  });

  test("k-means depends on its seed alone", () => {
    const index = indexOf(
      Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`p${n}`, [Math.cos(n), Math.sin(n)]])),
    );
    expect(index.clusters({ k: 7, seed: 1 })).toEqual(index.clusters({ k: 7, seed: 1 }));
    expect(index.clusters({ k: 7, seed: 1 })).not.toEqual(index.clusters({ k: 7, seed: 2 }));
  });
});

const cyclic = {};
cyclic.self = cyclic;

test.each([
  [() => s3.createIndex("my_index"), 'Invalid index name\n"my_index" must have only'],
  [() => s3.createIndex("new", { dimensions: 3 }), 'has no option "dimensions". Did you mean "dimension"?'],
  [() => s3.createIndex("new", { dimension: "3" }), '/dimension must be a whole number, and is "3".'],
  [() => s3.createIndex("new", { search: "ivf" }), 'takes "exact" or "hnsw"'],
  [
    () => s3.embed("a", { dimension: 0 }),
    'takes a whole number from 1 to 4096 as "dimension", and was given 0.',
  ],
  [(index) => index.put({ id: "a", vector: [1] }), 'has no option "id"'],
  [(index) => index.put({ key: "a" }), 'The record "a" has neither "vector" nor "text".'],
  [
    (index) => index.put({ key: "a", vector: [1], metadata: { at: new Date(0) } }),
    'The metadata key "at" is a Date.',
  ],
  [
    (index) => index.put({ key: "a", vector: [1], metadata: { n: Number.NaN } }),
    'The metadata key "n" is NaN.',
  ],
  [(index) => index.put({ key: "a", vector: [1], metadata: cyclic }), "refers to itself"],
  [
    (index) => index.put({ key: "a", vector: [1], sparse: { indices: [1, 1], values: [1, 2] } }),
    "has the same index twice",
  ],
  [
    (index) => index.put({ key: "a", vector: null }),
    'takes an array of numbers as "vector", and was given null.',
  ],
  [(index) => index.get(7), "/keys/0 must be a string, and is 7."],
  [
    (index) => index.query(Promise.resolve([1])),
    "takes a text, an array of numbers, { indices, values } or { fullText }, and was given Promise",
  ],
  [(index) => index.query([1], { k: 3 }), 'index.query() has no option "k".'],
  [(index) => index.query([1], { topK: 0 }), "/topK is 0, and takes 1 to 10000."],
  [(index) => index.query([1], { metric: "dotProduct" }), 'Did you mean "dot"?'],
  [(index) => index.query([1], { filter: { a: 1, b: 2 } }), 'Send {"$and":[{"a":1},{"b":2}]}'],
  [(index) => index.query([1], { filter: { a: /x/ } }), '$eq on "a" has a RegExp'],
  [(index) => index.query([1], { filter: async () => false }), "Make it synchronous."],
  [(index) => index.query([1], { fusionK: 1 }), 'has "fusionK" but no ranking to fuse.'],
  [(index) => index.query({ indices: [1], values: [] }), "has 1 indices and 0 values"],
  [(index) => index.similarTo("jaw"), 'has no vector "jaw". Did you mean "jaws"?'],
  [(index) => index.nearDuplicates(), 'takes a number from 0 as "maxDistance", and was given undefined.'],
  [(index) => index.clusters({ k: 2 }), "Cannot make 2 clusters of 1 vectors."],
  [
    (index) => index.clusters({ method: "dbscan", k: 2 }),
    'index.clusters({ method: "dbscan" }) has no option "k".',
  ],
  [(index) => index.clusters({ method: "field", field: "groups" }), 'Did you mean "group"?'],
])("bad input is refused with its cause (%#)", (call, message) => {
  const index = indexOf({ jaws: [1] });
  expect(() => call(index)).toThrow(message);
  expect([s3.indexes(), index.list()]).toEqual([["fixtures/points"], ["jaws"]]);
});
