import { expect, test } from "vitest";
import { Random } from "../../support/random.js";
import { distances } from "../metrics.js";
import { closePairs } from "./close-pairs.js";
import { visitCollisions } from "./collisions.js";
import { planHashing } from "./hash-plan.js";
import { pointsOf } from "./points.js";

const noise = (random, dimension) => Float32Array.from({ length: dimension }, () => random.next() * 2 - 1);

test.each(["cosine", "euclidean"])("finds the pairs that comparing all of them finds, by %s", (metric) => {
  const random = new Random(1);
  const vectors = Array.from({ length: 120 }, () => noise(random, 3).map((x) => Math.round(x * 3) + 0.5));
  const all = vectors.flatMap((a, first) =>
    vectors.map((b, second) => ({ first, second, distance: Math.fround(distances[metric](a, b, 0)) })),
  );
  for (const most of [0, all[7].distance, all[50].distance]) {
    const expected = all.filter(({ first, second, distance }) => first < second && distance <= most);
    expect(closePairs(vectors, metric, most, Infinity)).toEqual(expected);
  }
});

test.each([
  ["dense", 48, (vector) => vector.map((x) => x + 100)],
  ["sparse", 300, (vector) => vector.map((x) => (x > 0.8 ? 1 : 0))],
])(
  "hashing finds every pair at the greatest distance among %s vectors, and visits few others",
  (_, dimension, shape) => {
    const random = new Random(2);
    const vectors = Array.from({ length: 4000 }, () => shape(noise(random, dimension)));
    const twins = vectors.map((vector) => {
      const at = random.below(dimension);
      return vector.with(at, vector[at] + 0.5);
    });
    const points = pointsOf([...vectors, ...twins], "euclidean");
    const found = new Set();
    let others = 0;
    visitCollisions(points, planHashing(points, 0.25), (first, second) => {
      if (second - first === vectors.length) found.add(first);
      else others++;
      return false;
    });
    expect(found.size).toBe(vectors.length);
    expect(others).toBeLessThan(8000 ** 2 / 2 / 20);
  },
);

test("stops at the limit among equal vectors", () => {
  expect(closePairs(Array(50_000).fill(Float32Array.of(1, 2)), "cosine", 0, 10)).toHaveLength(10);
});
