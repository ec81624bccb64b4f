import { beforeEach, expect, test } from "vitest";
import { failure, misuse, startHandle } from "./setup.js";

const s3 = await startHandle();
const colours = s3.index("colours");

beforeEach(() => {
  s3.createIndex("media/colours", { dimension: 2, metric: "euclidean", nonFilterable: ["b", "a"] }).put([
    { key: "red", vector: [1, 0.1], metadata: { tone: "warm", odd: true, kind: "paint" } },
    { key: "scarlet", vector: [1, 0.2], metadata: { tone: "warm", odd: false } },
    { key: "blue", vector: [-1, 0], metadata: { tone: "cool", odd: true } },
    { key: "navy", vector: [-1, 0.5], metadata: { tone: "cool", odd: false } },
  ]);
});

test("toHaveIndex", () => {
  expect(s3).toHaveIndex("colours", { dimension: 2, metric: /^euc/, nonFilterable: ["a", "b"], count: 4 });
  expect(s3).toHaveIndex("media/colours");
  expect(s3).toHaveIndex(colours.arn);
  expect(s3).not.toHaveIndex("other/colours");
  expect(failure(() => expect(s3).toHaveIndex("colors"))).toMatchInlineSnapshot(`
    "Expected s3 to have index "colors".
    It has 1 index: "media/colours""
  `);
  expect(
    failure(() => expect(s3).toHaveIndex("colours", { dimension: 1024, nonFilterable: ["a"] })),
  ).toMatchInlineSnapshot(`
    "Expected s3 to have index "colours" as described, but it differs:
      dimension: expected 1024, found 2
      nonFilterable: expected ["a"], found ["b", "a"]"
  `);
  expect(failure(() => expect(s3).not.toHaveIndex("colours", { dimension: 2 }))).toMatchInlineSnapshot(
    `"Expected s3 not to have index "colours" with { dimension: 2 }, but it does."`,
  );
  expect(misuse(s3, (it) => it.toHaveIndex("colours", { dimensions: 2 }))).toMatchInlineSnapshot(`
    "[bento] toHaveIndex() has no option "dimensions". Did you mean "dimension"?
    Its options are: dimension, metric, nonFilterable, search, hnsw, textSearch, count, name, vectorBucket, arn."
  `);
  expect(misuse(colours, (it) => it.toHaveIndex("colours"))).toMatchInlineSnapshot(
    `"[bento] toHaveIndex() works on s3, but expect() was given index "media/colours"."`,
  );
  s3.createIndex("colours");
  expect(misuse(s3, (it) => it.toHaveIndex("colours"))).toMatchInlineSnapshot(
    `"[bento] toHaveIndex() cannot tell which index "colours" is. Name one of: "fixtures/colours", "media/colours"."`,
  );
});

test("toHaveVector", () => {
  expect(colours).toHaveVector("red", { vector: [1, 0.1], metadata: { tone: "warm" } });
  expect(colours).toHaveVector(/^s/, { vector: [1, expect.closeTo(0.2)] });
  expect(colours).toHaveVector("red", {
    vector: Float32Array.of(1, 0.1),
    metadata: { constructor: undefined },
  });
  expect(colours).not.toHaveVector("green");
  expect(failure(() => expect(colours).toHaveVector("scarlett"))).toMatchInlineSnapshot(`
    "Expected index "media/colours" to have vector "scarlett".
    Closest of its 4 vectors: "scarlet", "red", "blue""
  `);
  expect(
    failure(() => expect(colours).toHaveVector("blue", { vector: [-1, 1], metadata: { tone: "warm" } })),
  ).toMatchInlineSnapshot(`
    "Expected index "media/colours" to have vector "blue" as described, but it differs:
      vector[1]: expected 1, found 0
      metadata (- expected, + found):
          {
            "odd": true
        -   "tone": "warm"
        +   "tone": "cool"
          }"
  `);
  expect(failure(() => expect(colours).toHaveVector("blue", { vector: [1] }))).toMatchInlineSnapshot(`
    "Expected index "media/colours" to have vector "blue" as described, but it differs:
      vector: expected 1 dimension, found 2"
  `);
  expect(failure(() => expect(colours).not.toHaveVector("red"))).toMatchInlineSnapshot(
    `"Expected index "media/colours" not to have vector "red", but it does."`,
  );
  expect(misuse(colours, (it) => it.toHaveVector("red", { tone: "warm" }))).toMatchInlineSnapshot(`
    "[bento] toHaveVector() has no option "tone".
    Its options are: vector, metadata."
  `);
  expect(misuse(s3, (it) => it.toHaveVector("red"))).toMatchInlineSnapshot(
    `"[bento] toHaveVector() works on an index, such as s3.index(name), but expect() was given s3."`,
  );
});

test("toHaveVectorCount", () => {
  expect(colours).toHaveVectorCount(4);
  expect(failure(() => expect(colours).toHaveVectorCount(5))).toMatchInlineSnapshot(`
    "Expected index "media/colours" to have 5 vectors, but it has 4.
    Keys: "blue", "navy", "red", "scarlet""
  `);
  expect(failure(() => expect(colours).not.toHaveVectorCount(4))).toMatchInlineSnapshot(`
    "Expected index "media/colours" not to have 4 vectors, but it has 4.
    Keys: "blue", "navy", "red", "scarlet""
  `);
});

test("toHaveNearDuplicates", () => {
  expect(colours).toHaveNearDuplicates({ maxDistance: 0.02 });
  expect(failure(() => expect(colours).toHaveNearDuplicates({ maxDistance: 0.001 }))).toMatchInlineSnapshot(
    `"Expected index "media/colours" to have vectors within 0.001 of each other, but there are none among its 4 vectors."`,
  );
  expect(
    failure(() => expect(colours).not.toHaveNearDuplicates({ maxDistance: 0.3 })),
  ).toMatchInlineSnapshot(`
    "Expected index "media/colours" not to have vectors within 0.3 of each other, but it has 2 such pairs:
      distance  keys
      0.0100    "red"   "scarlet"
      0.2500    "blue"  "navy""
  `);
  expect(misuse(colours, (it) => it.toHaveNearDuplicates())).toMatchInlineSnapshot(
    `"[bento] toHaveNearDuplicates() takes a number from 0 up as "maxDistance", but was given undefined."`,
  );
});

test("toClusterBy", () => {
  expect(colours).toClusterBy("tone", { silhouette: 0.8 });
  expect(colours).not.toClusterBy("odd");
  expect(failure(() => expect(colours).toClusterBy("odd", { silhouette: 0.5 }))).toMatchInlineSnapshot(`
    "Expected index "media/colours" to cluster by "odd" with a silhouette of at least 0.5, but it scores -0.4224.
      group    vectors
      "true"   2
      "false"  2"
  `);
  expect(failure(() => expect(colours).not.toClusterBy("tone"))).toMatchInlineSnapshot(`
    "Expected index "media/colours" not to cluster by "tone" with a silhouette above 0, but it scores 0.8514.
      group   vectors
      "cool"  2
      "warm"  2"
  `);
  expect(misuse(colours, (it) => it.toClusterBy("tones"))).toMatchInlineSnapshot(
    `"[bento] No vector has the metadata field "tones". Did you mean "tone"?"`,
  );
  expect(misuse(colours, (it) => it.toClusterBy("kind"))).toMatchInlineSnapshot(
    `"[bento] toClusterBy() needs two or more groups, but "kind" has 1 value in index "media/colours". Name a metadata field that differs between vectors."`,
  );
  expect(misuse(colours, (it) => it.toClusterBy("tone", { silhouette: 50 }))).toMatchInlineSnapshot(
    `"[bento] toClusterBy() takes a number from -1 to 1 as "silhouette", but was given 50."`,
  );
});

test.each([
  ["toHaveVector", "red"],
  ["toHaveVectorCount", 0],
  ["toHaveNearDuplicates", { maxDistance: 1 }],
  ["toClusterBy", "tone"],
  ["toRetrieve", [{ query: "red", relevant: "red" }]],
])("%s throws on an index that does not exist", (matcher, argument) => {
  expect(misuse(s3.index("colors"), (it) => it[matcher](argument))).toMatch(/NotFoundException.*colours/s);
});
