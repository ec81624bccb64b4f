import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { Journal } from "../../src/persistence/journal.js";
import { notes, open, spawnServer, tempFolder } from "./support.js";

// A limit on file size makes the kernel cut a write short and then fail it, as a full disk does.
const canLimitFiles = spawnSync("prlimit", ["--version"]).status === 0;

test.runIf(canLimitFiles)(
  "on a full disk a write is refused and never shows, and with room the server goes on",
  async () => {
    const folder = tempFolder();
    let server = await spawnServer(folder);
    const limitFiles = (bytes) => execFileSync("prlimit", [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
    const fillDisk = () => limitFiles(statSync(join(folder, "journal")).size + 30);
    const state = () =>
      Promise.all(
        ["kept", "new", "big"].map(async (key) => {
          const response = await server.send("GET", `/photos/${key}`);
          return response.ok ? response.text() : response.status;
        }),
      );
    await server.send("PUT", "/photos");
    await server.send("PUT", "/photos/kept", "first");

    fillDisk();
    for (const [method, key, body] of [
      ["PUT", "new", "refused"],
      ["PUT", "kept", "refused"],
      ["DELETE", "kept"],
      ["PUT", "big", "x".repeat(100_000)],
    ]) {
      const response = await server.send(method, `/photos/${key}`, body);
      expect([response.status, await response.text()]).toEqual([
        507,
        expect.stringContaining("InsufficientStorage"),
      ]);
      expect(response.headers.get("x-bento-hint")).toContain("EFBIG");
    }
    expect(await state()).toEqual(["first", 404, 404]);

    limitFiles("unlimited");
    expect((await server.send("PUT", "/photos/new", "with room")).status).toBe(200);
    fillDisk();
    expect((await server.send("PUT", "/photos/new", "refused")).status).toBe(507);
    await server.kill();

    server = await spawnServer(folder);
    expect(await state()).toEqual(["first", "with room", 404]);
    expect(readdirSync(join(folder, "bodies"))).toHaveLength(2);
  },
);

test("two writes that fail in one record are both refused", async () => {
  const server = await open(tempFolder());
  vi.spyOn(Journal.prototype, "append").mockImplementationOnce(() => {
    throw new Error("ENOSPC: no space left on device");
  });
  const outcomes = await Promise.allSettled([server.set("a", {}), server.set("b", {})]);
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual(["InsufficientStorage", "InsufficientStorage"]);
  await nextTurn();
  await server.set("c", {});
  expect(server.keys()).toEqual(["c"]);
});

test("a checkpoint that cannot be written loses nothing", async () => {
  const folder = tempFolder();
  const server = await open(folder);
  mkdirSync(join(folder, "journal.next"));
  await server.set("a", { padding: "x".repeat(2_000_000) });
  await nextTurn();
  expect(server.warnings).toEqual([expect.stringContaining("The journal could not be compacted")]);
  await server.set("b", {});
  await server.close();
  rmdirSync(join(folder, "journal.next"));
  expect(notes.size((await open(folder)).store)).toBe(2);
});
