import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { scoreQuery } from "../../src/testing/matchers/ranking/metrics.js";
import { readRanking } from "../../src/testing/matchers/ranking/read-ranking.js";
import { scoreRange } from "../../src/testing/matchers/ranking/score-range.js";
import { fuzzRun } from "../support/fuzz.js";
import { refusal } from "../support/local.js";
import { failure, startHandle } from "./setup.js";

const s3 = await startHandle();
const points = s3.index("points");

beforeEach(() => {
  const places = { near: 0, a: 5, b: 5, c: 5, far: 9 };
  s3.createIndex("points", { dimension: 1, metric: "euclidean" }).put(
    Object.entries(places).map(([key, place]) => ({ key, vector: [place] })),
  );
});

/** The message of an assertion that has to fail with and without `.not`. */
function tie(subject, assertion) {
  failure(() => assertion(expect(subject).not));
  return failure(() => assertion(expect(subject)));
}

test("toRetrieve fails both ways on a tie that decides", async () => {
  const golden = (relevant) => [{ query: [5], relevant }];
  expect(tie(points, (it) => it.toRetrieve(golden("a"), { k: 1 }))).toMatchInlineSnapshot(`
    "Expected index "fixtures/points" to reach its targets on 1 query, but that hangs on ties.
         metric    score             target
      >  recall@1  0.0000 to 1.0000  1
         MRR@1     0.0000 to 1.0000
         nDCG@1    0.0000 to 1.0000
    Queries with such a tie:
      [5]
        relevant: "a"
        tied: "a", "b", "c"
    AWS may return tied results in any order. Make the query or the data tell them apart."
  `);
  expect(tie(points, (it) => it.toRetrieve(golden("c"), { k: 2 }))).toContain("hangs on ties");
  expect(tie(points, (it) => it.toRetrieve(golden("a"), { mrr: 1 }))).toContain("0.3333 to 1.0000");
  for (const topK of [1, 5]) {
    const search = (query) => points.query(query, { topK });
    expect((await refusal(expect(search).toRetrieve(golden("a"), { k: 1 }))).message).toContain(
      "hangs on ties",
    );
  }
  expect(points).toRetrieve(golden("a"), { k: 3, recall: 1, mrr: 0.3 });
  expect(points).toRetrieve(golden(["a", "b", "c"]), { k: 1, mrr: 1 });
  expect(points).not.toRetrieve(golden("far"), { k: 2 });
});

test("a tie that topK cut through counts", () => {
  const top = points.query([0], { topK: 2 });
  for (const key of ["a", "c"]) {
    expect(tie(points.query([5], { topK: 1 }), (it) => it.toRankFirst(key))).toContain(
      "ties for first place",
    );
    expect(tie(top, (it) => it.toRankWithin(key, 5))).toContain("hangs on its tie");
    expect(tie(top, (it) => it.toRankInOrder(["near", key]))).toContain('"a", "b", "c" tie.');
  }
  expect(top).toRankFirst("near");
  expect(top).not.toRankWithin("far", 2);
  expect(top).not.toRankInOrder(["near", "b", "c"]);
  s3.deleteIndex("points");
  expect(top).toRankWithin("a", 2);
});

test("a document's name stands for its chunks, and counts once", async () => {
  const hits = ["guide.md#0", "guide.md#3", "faq.md#1", "guide.md#1"];
  const scoresOf = async (results, relevant) =>
    (await refusal(expect(() => results).toRetrieve([{ query: "q", relevant }], { recall: 1, ndcg: 1 })))
      .actual;
  expect(await scoresOf(hits, ["guide.md", "intro.md"])).toEqual({
    recall: 0.5,
    ndcg: 1 / (1 + 1 / Math.log2(3)),
  });
  await expect(() => hits).toRetrieve([{ query: "q", relevant: ["guide.md", "guide.md#0"] }], { k: 2 });
  await expect(() => [{ id: "7f3a", metadata: { source: "guide.md" } }]).toRetrieve([
    { query: "q", relevant: "guide.md" },
  ]);
  await expect(() => ["guide.md#intro", "guide.mdx#0"]).not.toRetrieve([
    { query: "q", relevant: "guide.md" },
  ]);
  expect(hits).toRankFirst("guide.md");
  expect(hits).not.toRankWithin("faq.md", 2);
  expect(hits).toRankInOrder(["guide.md", "faq.md"]);
  expect(hits).not.toRankInOrder(["faq.md", "guide.md"]);
});

function ordersOf(results) {
  if (results.length <= 1) return [results];
  return results
    .filter(({ distance }) => distance === results[0].distance)
    .flatMap((first) => ordersOf(results.filter((other) => other !== first)).map((rest) => [first, ...rest]));
}

test("the range of scores is that over every order of the ties", () => {
  const result = fc.record({ distance: fc.nat(1), grade: fc.nat(3) });
  fc.assert(
    fc.property(fc.array(result, { maxLength: 6 }), fc.integer({ min: 1, max: 6 }), (given, k) => {
      const results = given
        .map((each, n) => ({ ...each, key: `${n}` }))
        .sort((a, b) => a.distance - b.distance);
      const grades = new Map([
        ["absent", 1],
        ...results.filter(({ grade }) => grade > 0).map(({ key, grade }) => [key, grade]),
      ]);
      const all = ordersOf(results).map((order) =>
        scoreQuery(
          order.map(({ key }) => key),
          grades,
          k,
        ),
      );
      const { worst, best } = scoreRange(readRanking("", results), grades, k);
      for (const metric of ["recall", "mrr", "ndcg"]) {
        expect(worst[metric]).toBeCloseTo(Math.min(...all.map((scores) => scores[metric])), 12);
        expect(best[metric]).toBeCloseTo(Math.max(...all.map((scores) => scores[metric])), 12);
      }
    }),
    fuzzRun(1, 150),
  );
});
