import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { VectorSet } from "../../src/search/vector-set.js";
import { Body } from "../../src/store/body.js";
import { Table } from "../../src/store/table.js";
import { fingerprint, notes, open, tempFolder } from "./support.js";

const bodiesIn = (folder) => readdirSync(join(folder, "bodies"));
const journalSize = (folder) => statSync(join(folder, "journal")).size;
const row = (key, fill, dimension = 4) => ({
  key,
  vector: new Float32Array(dimension).fill(fill),
  metadata: { fill },
});
const rowsOf = (set) => Array.from(set.rows(), ({ key, vector, metadata }) => [key, [...vector], metadata]);

test("any plain record comes back equal, whatever its member names", async () => {
  const name = fc.oneof(
    fc.constantFrom("$body", "$$body", "$vectors", "$number", "__proto__", "$"),
    fc.string(),
  );
  const values = [
    fc.string({ unit: "binary" }),
    fc.integer(),
    fc.constantFrom(null, true, Infinity, NaN, 0.1, "\ud800"),
  ];
  const records = fc.sample(fc.object({ key: name, values, withNullPrototype: true }), {
    seed: 1,
    numRuns: 200,
  });
  const folder = tempFolder();
  const first = await open(folder);
  for (const [at, record] of records.entries()) await first.set(`${at}`, record);
  await first.close();

  const { store } = await open(folder);
  expect(records.map((_, at) => fc.stringify(notes.get(store, `${at}`)))).toEqual(records.map(fc.stringify));
});

test("a record that is not plain data is refused rather than saved wrongly", async () => {
  const server = await open(tempFolder());
  await expect(server.set("a", { at: new Date() })).rejects.toThrow(
    "A record holds a Date, which is not plain data",
  );
  expect(server.keys()).toEqual([]);
});

test("bodies that share a file still share it, and it goes with the last of them", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.write("whole", "0123456789");
  const { body } = notes.get(first.store, "whole");
  await first.set("ends", { body: Body.join([body.slice(0, 2), body.slice(8, 10)]) });
  await first.close();

  const second = await open(folder);
  await second.within(({ store }) => notes.delete(store, "whole"));
  await nextTurn();
  expect(await second.read("ends")).toBe("0189");
  await second.within(({ store }) => notes.delete(store, "ends"));
  await nextTurn();
  expect(bodiesIn(folder)).toEqual([]);
});

test("a file stays for as long as the journal refers to it", async () => {
  const folder = tempFolder();
  const server = await open(folder);
  await server.write("a", "old");
  notes.delete(server.store, "a");
  await nextTurn();
  expect(bodiesIn(folder)).toHaveLength(1);
  await server.engine.commit();
  await nextTurn();
  expect(bodiesIn(folder)).toEqual([]);
});

test("a start removes a replaced body and a half-made checkpoint, and no file of the user's", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.write("a", "replaced");
  const [replaced] = bodiesIn(folder);
  await first.write("a", "kept");
  await first.close();
  writeFileSync(join(folder, "bodies", "notes.txt"), "mine");
  const before = fingerprint(folder);
  writeFileSync(join(folder, "bodies", replaced), "replaced");
  writeFileSync(join(folder, "journal.next"), "half");

  await (await open(folder)).close();
  expect(fingerprint(folder)).toEqual(before);
});

test("a lost body file is reported, and the rest still opens", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.write("a", "lost");
  const [lost] = bodiesIn(folder);
  await first.write("b", "kept");
  await first.close();
  rmSync(join(folder, "bodies", lost));

  const second = await open(folder);
  expect(second.warnings).toEqual([expect.stringContaining(`lacks 1 of its files, such as ${lost}`)]);
  expect(await second.read("b")).toBe("kept");
});

test("reads and transient tables write nothing", async () => {
  const passing = new Table("test.passing", { transient: true });
  const folder = tempFolder();
  const server = await open(folder);
  await server.write("a", "text");
  const before = fingerprint(folder);
  await server.read("a");
  await server.within(({ store }) => passing.set(store, "rule", {}));
  expect(fingerprint(folder)).toEqual(before);
});

test("a write to a large vector set journals only its own rows", async () => {
  const folder = tempFolder();
  const writer = await open(folder);
  const large = VectorSet.empty(512).put(Array.from({ length: 5000 }, (_, at) => row(`k${at}`, at, 512)));
  await writer.set("index", { vectors: large });
  await writer.close();
  const first = await open(folder);
  const size = journalSize(folder);
  const changed = notes
    .get(first.store, "index")
    .vectors.put([row("k7", -7, 512), row("new", 1, 512)])
    .delete(["k9"]);
  await first.set("index", { vectors: changed });
  expect(journalSize(folder) - size).toBeLessThan(5000);
  await first.close();

  const { vectors } = notes.get((await open(folder)).store, "index");
  expect(JSON.stringify(rowsOf(vectors)) === JSON.stringify(rowsOf(changed))).toBe(true);
});

test("any history of vector writes replays to the same rows", async () => {
  const key = fc.constantFrom(..."abcdef");
  const step = fc.record({
    put: fc.array(key, { maxLength: 3 }),
    remove: fc.array(key, { maxLength: 2 }),
    anew: fc.nat(9),
  });
  const folder = tempFolder();
  let set = VectorSet.empty(2);
  for (const [at, { put, remove, anew }] of fc.sample(step, { seed: 2, numRuns: 60 }).entries()) {
    const server = await open(folder);
    const found = notes.get(server.store, "index")?.vectors ?? set;
    expect([found.dimension, rowsOf(found)]).toEqual([set.dimension, rowsOf(set)]);
    set = anew < 2 ? VectorSet.empty(2 + anew) : found;
    set = set.put(put.map((name) => row(name, at, set.dimension))).delete(remove);
    await server.set("index", { vectors: set });
    await server.close();
  }
});

test("checkpoints keep the journal in proportion to the state", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.write("body", "kept");
  for (let round = 0; round < 100; round++) {
    await first.set("a", { round, padding: "x".repeat(100_000) });
    await nextTurn();
  }
  await first.close();
  expect(journalSize(folder)).toBeLessThan(1_500_000);

  const second = await open(folder);
  expect(notes.get(second.store, "a").round).toBe(99);
  expect(await second.read("body")).toBe("kept");
});

test("a reset goes back to the state at start, and is saved like any write", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.write("earlier", "kept");
  await first.close();
  const second = await open(folder, { baseline: "start" });
  await second.write("earlier", "overwritten");
  await second.write("later", "dropped");
  await nextTurn();
  await second.engine.command("reset", undefined);
  await second.close();

  const third = await open(folder);
  expect(third.keys()).toEqual(["earlier"]);
  expect(await third.read("earlier")).toBe("kept");
});

test("startServer keeps its state in dataDir, and frees the folder when it stops", async () => {
  const { startServer } = await import("../../dist/index.mjs");
  const options = { config: false, dataDir: tempFolder() };
  const first = await startServer(options);
  onTestFinished(first.stop);
  first.s3.createBucket("notes").write("a", "kept");
  await expect(startServer(options)).rejects.toThrow("is in use by process");
  await first.stop();

  const second = await startServer(options);
  onTestFinished(second.stop);
  expect(second.s3.bucket("notes").text("a")).toBe("kept");
});
