import fc from "fast-check";
import { expect, test } from "vitest";
import { VectorSet } from "./vector-set.js";

const row = (key, x = 1) => ({ key, vector: Float32Array.of(x, 2), metadata: { x } });
const many = (length) => Array.from({ length }, (_, i) => row(`k${i}`, i));
const plain = (set) => Array.from(set.rows(), ({ key, vector, metadata }) => [key, vector[0], metadata.x]);
const storedRows = (set) => set.segments.reduce((sum, { data }) => sum + data.length / 2, 0);

test("every version keeps its rows, and a diff turns any one into any other", () => {
  const step = fc.record({ from: fc.nat(), deletes: fc.boolean(), keys: fc.array(fc.nat(40).map(String)) });
  const run = (steps) => {
    const versions = [{ set: VectorSet.empty(2), model: new Map() }];
    for (const [x, { from, deletes, keys }] of steps.entries()) {
      const base = versions[from % versions.length];
      const model = new Map(base.model);
      for (const key of keys) deletes ? model.delete(key) : model.set(key, x);
      versions.push({
        set: deletes ? base.set.delete(keys) : base.set.put(keys.map((key) => row(key, x))),
        model,
      });
    }
    const older = versions[steps[0].from % versions.length];
    for (const { set, model } of versions) {
      const keys = [...model.keys()].sort();
      expect(plain(set)).toEqual(keys.map((key) => [key, model.get(key), model.get(key)]));
      expect(set.diff(older.set)).toEqual({
        put: keys.filter((key) => model.get(key) !== older.model.get(key)),
        deleted: [...older.model.keys()].filter((key) => !model.has(key)).sort(),
      });
      const rebuilt = VectorSet.empty(2).builder();
      for (const block of set.blocks()) rebuilt.addBlock(block);
      expect(plain(rebuilt.finish())).toEqual(plain(set));
    }
  };
  fc.assert(fc.property(fc.array(step, { minLength: 1, maxLength: 25, size: "max" }), run), { seed: 1 });
});

test("a write after a fork copies no segment, even where the baseline was due to be compacted", () => {
  const baseline = many(64).reduce((set, each) => set.put([each]), VectorSet.empty(2).put(many(10_000)));
  const forks = [baseline.put([row("k5000", -1)]), baseline.delete(["k9000"]), baseline.put([row("new")])];
  for (const fork of forks) {
    for (const key of ["k0", "k63", "k64", "k9999"]) {
      expect(fork.get(key).vector.buffer).toBe(baseline.get(key).vector.buffer);
    }
  }
  expect(baseline.get("k5000").vector[0]).toBe(5000);
});

test("many small puts leave few segments", () => {
  const set = many(10_000).reduce((sum, each) => sum.put([each]), VectorSet.empty(2));
  expect(set.size).toBe(10_000);
  expect(set.segments.length).toBeLessThan(16);
});

test("dead rows are reclaimed", () => {
  let set = VectorSet.empty(2).put(many(1000));
  for (let i = 0; i < 5000; i++) set = set.put([row(`k${(i * 7) % 1000}`, i)]);
  expect(storedRows(set)).toBeLessThan(2000);
  set = set.delete(many(990).map(({ key }) => key));
  expect(storedRows(set)).toBeLessThan(20);
});

test("a block is kept uncopied, unless it is a view with an offset", () => {
  const data = Float32Array.of(1, 2, 3, 4);
  const builder = VectorSet.empty(2).builder();
  builder.addBlock({ data, heads: [row("a"), row("b")] });
  builder.addBlock({ data: data.subarray(2), heads: [row("c")] });
  const set = builder.finish();
  expect(set.get("b").vector.buffer).toBe(data.buffer);
  expect(set.get("c").vector.byteOffset).toBe(0);
  expect([...set.get("c").vector]).toEqual([3, 4]);
});

test("putAll hands an empty set's place to the other, and otherwise overwrites", () => {
  const prepared = VectorSet.empty(2).put([row("a", 5), row("b", 6)]);
  expect(VectorSet.empty(2).putAll(prepared)).toBe(prepared);
  const merged = VectorSet.empty(2)
    .put([row("b"), row("c")])
    .putAll(prepared);
  expect(plain(merged)).toEqual([
    ["a", 5, 5],
    ["b", 6, 6],
    ["c", 1, 1],
  ]);
});

test("lists by prefix, in the order of UTF-8 bytes", () => {
  const set = VectorSet.empty(2).put(["a😀", "b", "a\uffff", "a", "A"].map((key) => row(key)));
  expect(Array.from(set.heads("a"), ({ key }) => key)).toEqual(["a", "a\uffff", "a😀"]);
  expect(Array.from(set.heads("", "a😀"), ({ key }) => key)).toEqual(["a😀", "b"]);
});
