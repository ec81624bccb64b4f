import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { S3 } from "@aws-sdk/client-s3";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { removeTempFolders, tempFolderPath } from "../../src/persistence/temp-folders.js";
import { refusal, startLocal } from "../support/local.js";
import { fingerprint, notes, open, tempFolder } from "./support.js";

const journalOf = (folder) => join(folder, "journal");

test.for([
  ["deleted and made again", (folder) => rmSync(folder, { recursive: true })],
  [
    "put back from a copy",
    (folder) => {
      const copy = tempFolder();
      cpSync(folder, copy, { recursive: true, filter: (path) => !path.includes("lock-") });
      rmSync(folder, { recursive: true });
      cpSync(copy, folder, { recursive: true });
    },
  ],
])("a server whose folder was %s writes no more, and says so", async ([, replace]) => {
  const folder = tempFolder();
  const old = await open(folder, { baseline: "start" });
  await old.write("a", "old");
  replace(folder);
  const next = await open(folder);
  await next.write("b", "new");
  const before = fingerprint(folder);

  const message =
    `The data folder ${folder} was deleted, replaced or taken over while this server had it, so this server writes no more.\n` +
    "Restart the server to use the folder as it is now.";
  for (const write of [
    () => old.write("c", "lost"),
    () => old.within(({ store }) => notes.delete(store, "a")),
  ]) {
    await expect(write()).rejects.toThrow(message);
    await nextTurn();
  }
  expect([old.keys(), old.warnings]).toEqual([["a"], [message]]);
  await old.close();
  expect(fingerprint(folder)).toEqual(before);
});

test.skipIf(process.platform === "win32")(
  "a write is not acknowledged into a journal that has been deleted",
  async () => {
    const folder = tempFolder();
    const server = await open(folder);
    rmSync(journalOf(folder));
    await expect(server.set("a", {})).rejects.toThrow("so this server writes no more");
  },
);

test("the bodies that a shortened journal no longer names are set aside, and come back with the journal", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  const ends = [];
  for (let i = 0; i < 20; i++) {
    await first.write(`key-${i}`, `text ${i}`);
    ends.push(statSync(journalOf(folder)).size);
  }
  await first.close();
  const whole = readFileSync(journalOf(folder));
  truncateSync(journalOf(folder), ends[4]);

  const second = await open(folder);
  expect(second.warnings).toEqual([
    `Moved 15 body files that the journal does not name to ${join(folder, "bento-set-aside")}. After a killed server these are unfinished writes, ` +
      "and can be deleted. If objects are missing, the journal has lost its end: restore it from a backup, and they are moved back.",
  ]);
  expect((await second.engine.command("verify", undefined)).setAside).toHaveLength(15);
  await second.close();

  writeFileSync(journalOf(folder), whole);
  const third = await open(folder);
  expect([await third.read("key-19"), third.warnings]).toEqual(["text 19", []]);
});

test("a body that only the baseline kept is deleted at close, not set aside later", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  await first.write("a", "old");
  await first.close();
  const second = await open(folder, { baseline: "start" });
  await second.write("a", "new");
  await second.close();
  expect(readdirSync(join(folder, "bodies"))).toHaveLength(1);
});

test.for(["Enabled", "Suspended"])(
  "with versioning %s, a put costs the journal the same whatever the key's history",
  async (Status) => {
    const dataDir = tempFolder();
    const { engine, config } = await startLocal({ dataDir });
    await engine.command("bucket.create", { bucket: "files", options: { versioning: true } });
    const s3 = new S3(config);
    const cost = async () => {
      const before = statSync(journalOf(dataDir)).size;
      await s3.putObject({ Bucket: "files", Key: "a", Body: "x" });
      return statSync(journalOf(dataDir)).size - before;
    };
    const first = await cost();
    for (let i = 0; i < 60; i++) await cost();
    await s3.putBucketVersioning({ Bucket: "files", VersioningConfiguration: { Status } });
    await cost();
    expect(await cost()).toBeLessThan(first + 50);
  },
);

test("any history of edits to a list replays to the same list", async () => {
  const edit = fc.record({ at: fc.nat(), remove: fc.nat(2), add: fc.nat(2), reverse: fc.nat(9) });
  const folder = tempFolder();
  const writer = await open(folder);
  let items = [];
  for (const [round, { at, remove, add, reverse }] of fc.sample(edit, { seed: 3, numRuns: 80 }).entries()) {
    items = items.toSpliced(
      at % (items.length + 1),
      remove,
      ...Array.from({ length: add + 1 }, (_, i) => ({ $round: round, i })),
    );
    if (reverse === 0) items = items.toReversed();
    await writer.set("list", { items });
    if (round % 10 === 9)
      expect(notes.get((await open(folder, { readOnly: true })).store, "list")).toEqual({ items });
  }
});

test("writes are answered while a checkpoint is written, and none is lost", async () => {
  const folder = tempFolder();
  const first = await open(folder);
  const fill = (prefix, count) =>
    first.within(({ store }) => {
      for (let i = 0; i < count; i++) notes.set(store, `${prefix}-${i}`, { padding: "x".repeat(500) });
    });
  await fill("before", 8000);
  await vi.waitUntil(() => existsSync(join(folder, "journal.next")), { interval: 1, timeout: 60_000 });
  // More than the last record of a checkpoint takes.
  await fill("meanwhile", 600);
  let during = 0;
  while (existsSync(join(folder, "journal.next"))) {
    await first.write(`during-${during++}`, "text");
    await nextTurn();
  }
  expect(during).toBeGreaterThan(3);
  const keys = first.keys();
  await first.close();
  const second = await open(folder);
  expect([second.keys().length, second.warnings]).toEqual([keys.length, []]);
  expect(await second.read(`during-${during - 1}`)).toBe("text");
});

test("the sweep of temporary folders spares those of another container", () => {
  const temp = tempFolder();
  for (const name of ["TMPDIR", "TEMP", "TMP"]) vi.stubEnv(name, temp);
  onTestFinished(() => void vi.unstubAllEnvs());
  const others = ["bento-7-0123456789ab-abcdefabcdef", "bento-7-7-abcdefabcdef"];
  for (const path of [tempFolderPath(7), ...others.map((name) => join(temp, name))]) writeFileSync(path, "");
  removeTempFolders(() => true);
  expect(readdirSync(temp).sort()).toEqual(others);
});

test("when a server's temporary folder is removed, new writes work and a lost body says what happened", async () => {
  const { engine, config } = await startLocal();
  const s3 = new S3({ ...config, maxAttempts: 1 });
  const put = (Key) => s3.putObject({ Bucket: "files", Key, Body: "x".repeat(100_000) });
  await s3.createBucket({ Bucket: "files" });
  await put("lost");
  rmSync(engine.parts.blobs.pathOf(""), { recursive: true });
  await put("new");
  expect(await (await s3.getObject({ Bucket: "files", Key: "new" })).Body.transformToString()).toHaveLength(
    100_000,
  );
  expect((await refusal(s3.getObject({ Bucket: "files", Key: "lost" }))).message).toMatch(
    /^\[bento\] This object's bytes are gone: something other than Bento removed .*\nRestore that file, or write the object again\.$/,
  );
});
