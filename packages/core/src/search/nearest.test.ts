import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { compareKeys } from "../support/key-order.js";
import { Random } from "../support/random.js";
import { nearest } from "./nearest.js";
import { loadUSearch } from "./usearch.js";
import { VectorSet } from "./vector-set.js";

const usearch = loadUSearch();
const DIMENSION = 19;

function bruteForce(model, { vector, metric, topK, filter = () => true }) {
  const sum = (term) => vector.reduce((total, _, i) => total + term(i), 0);
  const distanceTo = (other) => {
    if (metric === "euclidean") return sum((i) => (vector[i] - other[i]) ** 2);
    const norms = Math.sqrt(sum((i) => vector[i] ** 2) * sum((i) => other[i] ** 2));
    return Math.min(2, Math.max(0, 1 - sum((i) => vector[i] * other[i]) / norms));
  };
  return [...model.values()]
    .filter(filter)
    .map((row) => [row.key, distanceTo(row.vector)])
    .sort((a, b) => a[1] - b[1] || compareKeys(a[0], b[0]))
    .slice(0, topK);
}

const pairs = (hits) => hits.map(({ head, distance }) => [head.key, distance]);

const COMPONENTS = {
  spread: (random) => random.next() - 0.5,
  tied: (random, i) => (i < 3 ? 1 + random.below(2) : 1),
  // Apart by a few units in the last place of a float32, which USearch cannot rank.
  nearlyTied: (random, i) => (1 + i) * (1 + random.below(4) * 2 ** -23),
  huge: (random) => (random.next() + 0.1) * 1e30,
  tiny: (random) => (random.next() + 0.1) * 1e-30,
};
const vectorOf = (kind, random, length = DIMENSION) =>
  Float32Array.from({ length }, (_, i) => COMPONENTS[kind](random, i));

const kind = fc.constantFrom("spread", "spread", "tied", "nearlyTied", "nearlyTied", "huge", "tiny");
const step = fc.record({
  action: fc.constantFrom("put", "put", "delete"),
  // Writing to an older set than the last is a fork.
  back: fc.nat(3),
  count: fc.integer({ min: 1, max: 150 }),
  kind,
  queryKind: kind,
  metric: fc.constantFrom("cosine", "euclidean"),
  topK: fc.constantFrom(1, 3, 10, 40, 1000),
  keeps: fc.constantFrom(100, 100, 60, 25, 3),
});

// Else a broken install would only skip the tests that need it.
const hasBinary = process.arch === "x64" && "glibcVersionRuntime" in process.report.getReport().header;
test.runIf(hasBinary)("USearch loads where it has a binary", () => {
  expect(usearch?.exactSearch).toBeTypeOf("function");
});

describe.each([
  ["USearch", usearch],
  ["the fallback", null],
])("with %s", (_, native) => {
  test.skipIf(native === undefined)(
    "equals a float64 brute force over puts, deletes, forks and filters",
    () => {
      const run = (seed, steps) => {
        const random = new Random(seed);
        const versions = [{ set: VectorSet.empty(DIMENSION), model: new Map() }];
        for (const { action, back, count, kind, queryKind, metric, topK, keeps } of steps) {
          const base = versions.at(-1 - (back % versions.length));
          const keys = Array.from({ length: count }, () => `k${random.below(300)}`);
          const rows = keys.map((key) => ({
            key,
            vector: vectorOf(kind, random),
            metadata: { n: random.below(100) },
          }));
          const model = new Map(base.model);
          for (const row of rows) action === "put" ? model.set(row.key, row) : model.delete(row.key);
          const written = { set: action === "put" ? base.set.put(rows) : base.set.delete(keys), model };
          versions.push(written);

          const filter = keeps === 100 ? undefined : ({ metadata }) => metadata.n < keeps;
          const search = { vector: vectorOf(queryKind, random), metric, topK, filter };
          for (const version of [written, base]) {
            expect(pairs(nearest(version.set, search, native))).toEqual(bruteForce(version.model, search));
          }
        }
      };
      fc.assert(fc.property(fc.nat(), fc.array(step, { minLength: 4, maxLength: 12 }), run), {
        seed: 5,
        numRuns: 120,
      });
    },
  );

  test.skipIf(native === undefined).each(["spread", "nearlyTied"])("holds for long %s vectors", (kind) => {
    const random = new Random(1);
    const rows = Array.from({ length: 300 }, (_, i) => ({
      key: `k${i}`,
      vector: vectorOf(kind, random, 4096),
      metadata: {},
    }));
    const set = VectorSet.empty(4096).put(rows);
    expect(set.segments.length).toBeGreaterThan(1);
    for (const metric of ["cosine", "euclidean"]) {
      // A stored row is a view with an offset, which USearch would misread.
      const search = { vector: set.get("k77").vector, metric, topK: 5 };
      expect(pairs(nearest(set, search, native))).toEqual(bruteForce(new Map(rows.entries()), search));
    }
  });
});

describe.skipIf(!usearch)("USearch", () => {
  const random = new Random(2);
  const rowsOf = (prefix, length) =>
    Array.from({ length }, (_, n) => ({
      key: `${prefix}${n}`,
      vector: vectorOf("spread", random),
      metadata: { n },
    }));
  const rows = rowsOf("k", 1500);
  const keysOf = (hits) => hits.map(({ head }) => head.key);

  function spied() {
    const built = vi.fn();
    const exactSearch = vi.fn(usearch.exactSearch);
    class Index extends usearch.Index {
      constructor(settings) {
        super(settings);
        built();
      }
    }
    return { native: { ...usearch, exactSearch, Index }, built, exactSearch };
  }

  test("does the exact search, and is not asked when a filter keeps few", () => {
    const { native, exactSearch } = spied();
    const set = VectorSet.empty(DIMENSION).put(rows);
    const search = { vector: rows[3].vector, metric: "cosine", topK: 5 };
    const searches = () => exactSearch.mock.calls.filter(([, , , , metric]) => metric === "cos").length;
    nearest(set, search, native);
    expect(searches()).toBe(1);
    nearest(set, { ...search, filter: ({ metadata }) => metadata.n < 15 }, native);
    expect(searches()).toBe(1);
  });

  test.each(["cosine", "euclidean"])(
    "one %s graph serves a baseline and its forks, each with its own rows",
    (metric) => {
      const { native, built } = spied();
      const baseline = VectorSet.empty(DIMENSION).put(rows);
      const { vector } = rows[7];
      const find = (set, more) =>
        keysOf(nearest(set, { vector, metric, topK: 10, approximate: true, ...more }, native));
      const exactly = (set, more) => keysOf(nearest(set, { vector, metric, topK: 10, ...more }, null));

      const deleted = baseline.delete(exactly(baseline, { topK: 200 }));
      const moved = baseline.put([
        { ...rows[8], key: "k7" },
        { ...rows[7], key: "new" },
      ]);
      expect(find(moved)[0]).toBe("new");
      expect(find(moved)).not.toContain("k7");
      expect(find(deleted)).toEqual(exactly(deleted));
      expect(find(baseline)).toEqual(exactly(baseline));
      for (const every of [2, 500]) {
        const filter = ({ metadata }) => metadata.n % every === 1;
        expect(find(baseline, { filter })).toEqual(exactly(baseline, { filter }));
      }
      expect(built).toHaveBeenCalledTimes(1);

      const grown = baseline.put(rowsOf("more", 300));
      expect(find(grown)).toEqual(exactly(grown));
      expect(find(baseline)).toEqual(exactly(baseline));
      expect(built).toHaveBeenCalledTimes(2);
    },
  );

  test("a fork that adds to the last segment rebuilds only that segment's graph", () => {
    const { native } = spied();
    const add = vi.spyOn(native.Index.prototype, "add");
    const search = { vector: rows[0].vector, metric: "cosine", topK: 1, approximate: true };
    const baseline = VectorSet.empty(DIMENSION).put([...rows, ...rowsOf("more", 4096 + 200 - rows.length)]);
    expect(keysOf(nearest(baseline, search, native))).toEqual(["k0"]);
    add.mockClear();
    expect(keysOf(nearest(baseline.put(rowsOf("new", 150)), search, native))).toEqual(["k0"]);
    expect(add.mock.calls.map(([labels]) => labels.length)).toEqual([350]);
  });
});
