import { closeSync, openSync, readdirSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { startServer } from "@bento/core";
import { expect, onTestFinished, test } from "vitest";
import { bento, folderOf, holdOpen, startBento } from "./support.mjs";

const claimIn = (folder) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.startsWith("lock-")),
  );

async function open(dataDir) {
  const server = await startServer({ dataDir });
  onTestFinished(() => server.stop());
  return server;
}

async function serve(cwd) {
  const running = startBento(cwd, "serve", "--json", "--port", "0", "--seed", ".\\notes");
  return { ...running, ...JSON.parse(await running.firstLine) };
}

test("bento serve keeps a second server out, answers other commands, and survives a kill", async () => {
  const cwd = folderOf({ "notes\\seeded.txt": "one", "later.txt": "two" });
  const { pid, kill, dataDir } = await serve(cwd);
  await expect(open(dataDir)).rejects.toThrow(`is in use by process ${pid}.`);
  await bento(cwd, "cp", "later.txt", "s3://notes/later.txt");
  await kill();
  const notes = (await open(dataDir)).s3.bucket("notes");
  expect([notes.text("seeded.txt"), notes.text("later.txt")]).toEqual(["one", "two"]);
});

test("a silent claim holds while it is open, whichever process has its id", async () => {
  const { kill, dataDir } = await serve(folderOf({ "notes\\a.txt": "" }));
  await kill();
  renameSync(claimIn(dataDir), claimIn(dataDir).replace(/lock-\d+/, `lock-${process.pid}`));
  const minuteAgo = new Date(Date.now() - 60_000);
  utimesSync(claimIn(dataDir), minuteAgo, minuteAgo);

  const file = openSync(claimIn(dataDir));
  await expect(open(dataDir)).rejects.toThrow(`is in use by process ${process.pid}.`);
  closeSync(file);
  expect((await open(dataDir)).s3.buckets()).toEqual(["notes"]);
});

test("keys that are no Windows file names outlive a checkpoint and a restart", async () => {
  const dataDir = folderOf();
  const keys = ["A.txt", "CON", "a.txt", "b:c?", "d\\e"];
  const first = await open(dataDir);
  const files = first.s3.createBucket("files");
  for (const key of keys) files.write(key, key);
  // Enough for the journal to be replaced by a checkpoint.
  const index = first.s3.createIndex("points", { dimension: 1024 });
  for (const batch of [0, 1, 2]) {
    index.put(
      Array.from({ length: 200 }, (_, n) => ({ key: `${batch}-${n}`, vector: new Array(1024).fill(n + 1) })),
    );
  }
  await first.stop();
  expect(readdirSync(dataDir).sort()).toEqual([".gitignore", "bento-format.json", "bodies", "journal"]);

  const { s3 } = await open(dataDir);
  expect(keys.map((key) => s3.bucket("files").text(key))).toEqual(keys);
  expect(s3.index("points")).toHaveVectorCount(600);
});

test("a file that another program has open for a moment is removed all the same", async () => {
  const dataDir = folderOf();
  await (await open(dataDir)).stop();
  closeSync(openSync(join(dataDir, "journal.next"), "w"));
  await holdOpen(join(dataDir, "journal.next"), 1000);
  await open(dataDir);
  expect(readdirSync(dataDir)).not.toContain("journal.next");
});
