import { expect, test } from "vitest";
import { scoreQuery } from "./metrics.js";

const grades = (record) => new Map(Object.entries(record));

test("scores keys that are relevant or not", () => {
  // Hits at ranks 2 and 4, of 3 relevant keys: (1/log2(3) + 1/log2(5)) / (1 + 1/log2(3) + 1/2) = 1.0616 / 2.1309.
  expect(scoreQuery(["x", "a", "y", "b", "c"], grades({ a: 1, b: 1, c: 1 }), 4)).toEqual({
    recall: 2 / 3,
    mrr: 1 / 2,
    ndcg: expect.closeTo(0.4982, 4),
  });
});

test("takes grades as gains", () => {
  // Gains 3, 2, 3, 0, 1, 2 give 6.861, and the best six, 3, 3, 3, 2, 2, 2, give 8.740.
  const graded = grades({ a: 3, b: 2, c: 3, e: 1, f: 2, g: 3, h: 2 });
  expect(scoreQuery([..."abcdef"], graded, 6)).toEqual({
    recall: 5 / 7,
    mrr: 1,
    ndcg: expect.closeTo(0.785, 3),
  });
});

test("counts a repeated key once", () => {
  expect(scoreQuery(["a", "a"], grades({ a: 1 }), 2)).toEqual({ recall: 1, mrr: 1, ndcg: 1 });
});

test("gives 0 when no hit is within k", () => {
  expect(scoreQuery(["x", "a"], grades({ a: 1 }), 1)).toEqual({ recall: 0, mrr: 0, ndcg: 0 });
});
