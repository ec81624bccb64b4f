import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { BlobStore } from "./blob-store.js";
import { Bodies } from "./bodies.js";
import { Body } from "./body.js";
import { Store } from "./store.js";
import { Table } from "./table.js";

const files = new Table("files", { bodies: (record) => [record.body] });
const plain = new Table("plain");

function setUp(memoryBudget = 0) {
  const directory = mkdtempSync(join(tmpdir(), "store-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  const blobs = new BlobStore({ directory: () => directory, memoryBudget });
  const put = (store, key, text) => {
    const bodies = new Bodies(blobs);
    files.set(store, key, { body: bodies.fromBytes(Buffer.from(text)) });
    bodies.release();
  };
  const onDisk = () => {
    blobs.references.collect();
    return readdirSync(directory).length;
  };
  return { blobs, store: new Store(blobs), bodies: new Bodies(blobs), put, onDisk };
}

test("any run of writes, forks, restores and releases matches a model, and keeps just the files in use", () => {
  const step = fc.record({
    kind: fc.constantFrom(
      "put",
      "put",
      "copy",
      "delete",
      "fork",
      "restore",
      "release",
      "rollback",
      "collect",
    ),
    a: fc.nat(9),
    b: fc.nat(9),
    key: fc.constantFrom("a", "b", "c"),
    other: fc.constantFrom("a", "b", "c"),
  });
  const property = fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
    const { store: first, bodies, put, onDisk } = setUp();
    const live = [{ store: first, model: new Map() }];
    const check = () => {
      expect(onDisk()).toBe(new Set(live.flatMap(({ model }) => [...model.values()])).size);
      for (const { store, model } of live) {
        const read = Array.from(files.entries(store), ([key, { body }]) => [
          key,
          bodies.bytes(body).toString(),
        ]);
        expect(read).toEqual([...model].sort());
      }
    };
    for (const [n, { kind, a, b, key, other }] of steps.entries()) {
      const one = live[a % live.length];
      const two = live[b % live.length];
      if (kind === "put") {
        put(one.store, key, `body ${n}`);
        one.model.set(key, `body ${n}`);
      } else if (kind === "copy" && two.model.has(other)) {
        files.set(one.store, key, { ...files.get(two.store, other) });
        one.model.set(key, two.model.get(other));
      } else if (kind === "delete") {
        expect(files.delete(one.store, key)).toBe(one.model.delete(key));
      } else if (kind === "fork") {
        live.push({ store: one.store.fork(), model: new Map(one.model) });
      } else if (kind === "restore") {
        one.store.restore(two.store);
        one.model = new Map(two.model);
      } else if (kind === "release" && live.length > 1) {
        live.splice(live.indexOf(one), 1)[0].store.release();
      } else if (kind === "rollback") {
        const change = () => {
          put(one.store, key, "never kept");
          files.delete(one.store, other);
          throw new Error("refused");
        };
        expect(() => one.store.transaction(change)).toThrow("refused");
      } else if (kind === "collect") check();
    }
    check();
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("keys come in the order of their UTF-8 bytes, and a diff names what changed", () => {
  const key = fc.string({ unit: fc.constantFrom("a", "/", "é", "\uffee", "😀"), maxLength: 4 });
  const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
  const { blobs } = setUp();
  const property = fc.property(
    fc.uniqueArray(key, { maxLength: 200, size: "max" }),
    fc.uniqueArray(key),
    key,
    (keys, changed, prefix) => {
      const store = new Store(blobs);
      for (const each of keys) plain.set(store, each, 1);
      const fork = store.fork();
      for (const each of changed) plain.set(fork, each, 2);
      const listed = Array.from(plain.entries(store, prefix), ([each]) => each);
      expect(listed).toEqual(keys.filter((each) => each.startsWith(prefix)).sort(byBytes));
      expect(plain.diff(store, fork)).toEqual(
        changed
          .toSorted(byBytes)
          .map((each) => ({ key: each, before: keys.includes(each) ? 1 : undefined, after: 2 })),
      );
    },
  );
  fc.assert(property, { seed: 2 });
});

test("a slice of joined bodies reads as the same slice of their bytes", async () => {
  const { bodies } = setUp(40);
  const property = fc.asyncProperty(
    fc.array(fc.uint8Array()),
    fc.nat(60),
    fc.nat(60),
    async (parts, start, length) => {
      const slice = Body.join(parts.map((part) => bodies.fromBytes(part))).slice(start, start + length);
      const expected = Buffer.concat(parts).subarray(start, start + length);
      expect(bodies.bytes(slice)).toEqual(expected);
      expect(await buffer(bodies.stream(slice))).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 50 });
});

test("small bodies stay in memory within the budget, and give it back", () => {
  const { blobs, store, put, onDisk } = setUp(10);
  put(store, "a", "123456");
  put(store, "b", "123456");
  expect([blobs.bytesInMemory, onDisk()]).toEqual([6, 1]);
  store.release();
  expect([onDisk(), blobs.bytesInMemory]).toEqual([0, 0]);
});

test("a download outlives the deletion of its object", async () => {
  const { store, bodies, put, onDisk } = setUp();
  put(store, "a", "still here");
  const stream = bodies.stream(files.get(store, "a").body);
  files.delete(store, "a");
  expect(onDisk()).toBe(1);
  expect(String(await buffer(stream))).toBe("still here");
  await vi.waitFor(() => expect(onDisk()).toBe(0), 60_000);
});

test("a body that is abandoned, or finished but never stored, leaves no file", async () => {
  const { bodies, onDisk } = setUp();
  const [abandoned, finished] = [bodies.writer(), bodies.writer()];
  for (const writer of [abandoned, finished, abandoned, finished])
    await writer.write(Buffer.alloc(2 ** 20, 7));
  expect(bodies.bytes(await finished.finish()).equals(Buffer.alloc(2 ** 21, 7))).toBe(true);
  expect(onDisk()).toBe(2);
  bodies.release();
  await vi.waitFor(() => expect(onDisk()).toBe(0), 60_000);
});
