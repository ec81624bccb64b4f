import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { writeDataFolder } from "../../src/persistence/write-data-folder.js";
import { VectorSet } from "../../src/search/vector-set.js";
import { fingerprint, notes, open, tempFolder } from "./support.js";

const VIEW = { readOnly: true, baseline: "checkpoint" };

test("a state and its baseline share bodies, and open read-only with no lock and no writes", async () => {
  const source = await open(undefined);
  await source.write("small", "in memory");
  await source.write("large", "x".repeat(100_000));
  await source.write("changed", "before");
  const baseline = source.store.fork();
  await source.write("changed", "after");
  const folder = join(tempFolder(), "saved");
  expect(writeDataFolder(folder, { state: source.store, baseline })).toMatchObject({ omittedBodies: 0 });
  await source.close();
  // One each for what was written, what it replaced, the other small bodies and the large one.
  expect(readdirSync(join(folder, "bodies"))).toHaveLength(4);
  const before = fingerprint(folder);

  const [view] = [await open(folder, VIEW), await open(folder, VIEW)];
  expect([await view.read("small"), await view.read("changed")]).toEqual(["in memory", "after"]);
  expect(await view.read("large")).toHaveLength(100_000);
  const changes = notes.diff(view.engine.scopes.base.store, view.store);
  expect(changes.map(({ key }) => key)).toEqual(["changed"]);
  expect(await view.within(({ bodies }) => bodies.bytes(changes[0].before.body).toString())).toBe("before");

  await expect(view.write("new", "text")).rejects.toThrow("This data folder is open read-only.");
  await expect(view.within(({ store }) => notes.delete(store, "small"))).rejects.toThrow("read-only");
  await nextTurn();
  expect(view.keys()).toEqual(["changed", "large", "small"]);
  expect(fingerprint(folder)).toEqual(before);
  expect(() => writeDataFolder(folder, { state: view.store })).toThrow("is already a data folder");
});

test("under a size bound, what changed is kept before the baseline", async () => {
  const source = await open(undefined);
  const row = (key) => ({ key, vector: new Float32Array(1000), metadata: {} });
  const vectors = VectorSet.empty(1000).put(Array.from({ length: 100 }, (_, at) => row(`${at}`)));
  await source.set("index", { vectors });
  await source.write("seeded", "s".repeat(50_000));
  const baseline = source.store.fork();
  await source.write("written", "w".repeat(60_000));
  await source.set("index", { vectors: vectors.put([row("new")]) });

  const folder = tempFolder();
  const written = writeDataFolder(folder, { state: source.store, baseline, maxBytes: 100_000 });
  expect(written).toMatchObject({ omittedBodies: 1, omittedVectors: 100 });
  expect(written.bytes).toBeLessThanOrEqual(100_000);
  const view = await open(folder, VIEW);
  expect(await view.read("written")).toHaveLength(60_000);
  expect(Array.from(notes.get(view.store, "index").vectors.heads(), ({ key }) => key)).toEqual(["new"]);
});

test("small bodies share files, and the records too stay within the bound", async () => {
  const source = await open(undefined);
  for (let n = 0; n < 2000; n++) await source.write(`key-${n}`, `text ${n}`);
  const baseline = source.store.fork();
  await source.write("written", "new");

  const [whole, bounded] = [tempFolder(), tempFolder()];
  writeDataFolder(whole, { state: source.store, baseline });
  expect(readdirSync(join(whole, "bodies"))).toHaveLength(2);
  const all = await open(whole, VIEW);
  for (const n of [0, 777, 1999]) expect(await all.read(`key-${n}`)).toBe(`text ${n}`);

  const written = writeDataFolder(bounded, { state: source.store, baseline, maxBytes: 100_000 });
  expect(written.bytes).toBeLessThanOrEqual(100_000);
  const some = await open(bounded, VIEW);
  expect(written.omittedObjects).toBeGreaterThan(0);
  expect(some.keys()).toHaveLength(2001 - written.omittedObjects);
  expect([await some.read("key-0"), await some.read("written")]).toEqual(["text 0", "new"]);
});

test("a folder that does not exist is not made", async () => {
  const parent = tempFolder();
  await expect(open(join(parent, "typo"), VIEW)).rejects.toThrow("There is no data folder at");
  expect(readdirSync(parent)).toEqual([]);
});
