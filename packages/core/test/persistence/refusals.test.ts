import {
  appendFileSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { Table } from "../../src/store/table.js";
import { refusal } from "../support/local.js";
import { fingerprint, open, spawnServer, tempFolder } from "./support.js";

/** A closed folder with three writes, an orphan that a start would set aside, and where each record ends. */
async function usedFolder() {
  const folder = tempFolder();
  const journal = join(folder, "journal");
  const server = await open(folder);
  const ends = [];
  for (const key of ["a", "b", "c"]) {
    await server.write(key, `text of ${key}`);
    ends.push(statSync(journal).size);
  }
  await server.close();
  writeFileSync(join(folder, "bodies", "0123456789ab-7"), "orphan");
  return { folder, journal, ends };
}

async function refusedUntouched(folder) {
  const before = fingerprint(folder);
  const { message } = await refusal(open(folder));
  await nextTurn();
  expect(fingerprint(folder)).toEqual(before);
  return message.replaceAll(folder, ".bento").replaceAll("\\", "/");
}

describe("a torn last record", () => {
  test.each([1, 23, 24, 40])(
    "is dropped when %i of its bytes were written, and writing goes on",
    async (bytes) => {
      const { folder, journal, ends } = await usedFolder();
      truncateSync(journal, ends[1] + bytes);
      const server = await open(folder);
      expect(server.keys()).toEqual(["a", "b"]);
      expect(server.warnings).toEqual([
        `Dropped an unfinished write (${bytes} bytes) from the end of ${journal}.`,
        expect.stringContaining("Moved 2 body files that the journal does not name"),
      ]);
      await server.set("d", {});
      await server.close();

      const again = await open(folder);
      expect([again.keys(), again.warnings]).toEqual([["a", "b", "d"], []]);
    },
  );

  test("is dropped when a power cut left it as zeros", async () => {
    const { folder, journal } = await usedFolder();
    appendFileSync(journal, Buffer.alloc(4096));
    expect((await open(folder)).keys()).toEqual(["a", "b", "c"]);
  });
});

test("damage in mid-journal is refused, and the advice works", async () => {
  const { folder, journal, ends } = await usedFolder();
  const bytes = readFileSync(journal);
  bytes[ends[0] + 40] ^= 1;
  writeFileSync(journal, bytes);
  expect(await refusedUntouched(folder)).toBe(
    `[bento] The journal .bento/journal is damaged at byte ${ends[0]}.\n` +
      "Nothing was changed. Restore the folder from a backup, or, to give up every write from there on, " +
      `copy the folder and cut the copy's journal to ${ends[0]} bytes.`,
  );
  truncateSync(journal, ends[0]);
  expect(await (await open(folder)).read("a")).toBe("text of a");
});

test("a journal that lacks a record in the middle is refused", async () => {
  const { folder, journal, ends } = await usedFolder();
  const bytes = readFileSync(journal);
  writeFileSync(journal, Buffer.concat([bytes.subarray(0, ends[0]), bytes.subarray(ends[1])]));
  expect(await refusedUntouched(folder)).toContain(`is damaged at byte ${ends[0]}`);
});

test("an emptied or missing journal is refused, so that its bodies are not swept", async () => {
  const { folder, journal } = await usedFolder();
  truncateSync(journal, 0);
  expect(await refusedUntouched(folder)).toContain("is damaged at byte 0");
  rmSync(journal);
  expect(await refusedUntouched(folder)).toContain("The data folder .bento has bodies but no journal.");
});

test("a newer format is refused", async () => {
  const { folder } = await usedFolder();
  writeFileSync(join(folder, "bento-format.json"), '{"format":3}');
  expect(await refusedUntouched(folder)).toBe(
    `[bento] The data folder .bento has format 3, and this release of Bento reads up to format 2.
Nothing was changed. Upgrade Bento, or choose another folder.`,
  );
});

test("a table that this release does not know is refused, not dropped", async () => {
  const { folder } = await usedFolder();
  const future = new Table("test.future");
  const server = await open(folder, { baseline: "start" });
  await server.write("a", "replaces a body");
  await server.within(({ store }) => future.set(store, "key", {}));
  await server.close();
  Table.all.delete(future.name);
  expect(await refusedUntouched(folder)).toContain('it has the unknown table "test.future"');
});

test("another program's folder, an unreadable version and a plain file are refused", async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "journal"), "Dear diary");
  expect(await refusedUntouched(folder)).toContain("so it is not a Bento data folder");
  writeFileSync(join(folder, "bento-format.json"), "null");
  expect(await refusedUntouched(folder)).toContain("does not name a format version");
  await expect(open(join(folder, "journal"))).rejects.toThrow("Cannot open the data folder");
});

describe("the lock", () => {
  test("refuses a second server, until the first is killed", async () => {
    const folder = tempFolder();
    const first = await spawnServer(folder);
    expect(await refusedUntouched(folder)).toBe(
      `[bento] The data folder .bento is in use by process ${first.pid}.\n` +
        "Nothing was changed. Stop that server, or give this one another folder.",
    );
    await first.kill();
    await (await open(folder)).close();
    expect(Object.keys(fingerprint(folder)).sort()).toEqual([".gitignore", "bento-format.json", "journal"]);
  });

  test("goes to exactly one of several that start together", async () => {
    const folder = tempFolder();
    const starts = await Promise.allSettled([1, 2, 3, 4].map(() => open(folder)));
    expect(starts.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  });

  test.runIf(process.platform === "linux")(
    "is not held by a process that merely has a dead server's id",
    async () => {
      const folder = tempFolder();
      const first = await open(folder);
      const claim = Object.keys(fingerprint(folder)).find((name) => name.startsWith("lock-"));
      await first.close();
      writeFileSync(join(folder, claim.replace(/^(lock-\d+)-\d+/, "$1-1")), "");
      await expect(open(folder)).resolves.toBeDefined();
    },
  );

  test("of another container holds while it has a heartbeat, and no longer", async () => {
    const folder = tempFolder();
    const claim = join(folder, "lock-1-1-0123456789ab-00");
    writeFileSync(claim, "");
    const heartbeat = setInterval(() => utimesSync(claim, new Date(), new Date()), 20);
    onTestFinished(() => clearInterval(heartbeat));
    expect(await refusedUntouched(folder)).toContain("in use by process 1 of another container or host");
    clearInterval(heartbeat);
    utimesSync(claim, 0, 0);
    await expect(open(folder)).resolves.toBeDefined();
  });
});
