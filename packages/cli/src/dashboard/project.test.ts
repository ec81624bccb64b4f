import { expect, test } from "vitest";
import { project } from "./project.js";

test("points that lie in a tilted plane keep their distances", () => {
  const flat = [
    [0, 0],
    [10, 1],
    [-8, 2],
    [3, -2],
    [20, 0],
  ];
  const tilted = flat.map(([a, b]) => Float32Array.of(0.6 * a + 5, b, 0.8 * a, 7));
  const distances = (points) => points.flatMap(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)));
  expect(distances(project(tilted, false))).toEqual(
    distances(flat).map((distance) => expect.closeTo(distance, 4)),
  );
});

test("one point, or none, is no trouble", () => {
  expect(project([Float32Array.of(1, 2)], true)).toEqual([[0, 0]]);
  expect(project([], true)).toEqual([]);
});
