import { spawn } from "node:child_process";
import { readdirSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { runNode } from "../../../../tests/support/child.js";
import { spawnServer, tempFolder } from "./support.js";

const index = fileURLToPath(new URL("../../dist/index.js", import.meta.url));
const withoutProc = `--require ${JSON.stringify(fileURLToPath(new URL("projects/without-proc.cjs", import.meta.url)))}`;

const claimIn = (folder) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.startsWith("lock-")),
  );

/** "opened", or the error of another process that tries to open the folder. */
async function tryToOpen(dataDir, { before = "", env } = {}) {
  const code = `${before}
    require(${JSON.stringify(index)}).createEngine({ dataDir: ${JSON.stringify(dataDir)} })
      .then((engine) => engine.stop()).then(() => "opened", ({ message }) => message).then(console.log)`;
  return (await runNode(["-e", code], { env })).output.trim();
}

test.runIf(process.platform === "linux")("a new host name does not make this machine another", async () => {
  const folder = tempFolder();
  const { pid } = await spawnServer(folder);
  const before = 'require("node:os").hostname = () => "renamed";';
  expect(await tryToOpen(folder, { before })).toContain(`is in use by process ${pid}.\n`);
});

describe.runIf(process.platform === "linux")("where there is no /proc", () => {
  const env = { NODE_OPTIONS: withoutProc };

  /** A folder whose claim names `pid`, and has had no heartbeat for some seconds. */
  async function claimedBy(pid, seconds) {
    const folder = tempFolder();
    await (await spawnServer(folder, ["env", `NODE_OPTIONS=${withoutProc}`])).kill();
    renameSync(claimIn(folder), claimIn(folder).replace(/lock-\d+/, `lock-${pid}`));
    const then = Date.now() / 1000 - seconds;
    utimesSync(claimIn(folder), then, then);
    return folder;
  }

  test("a process that started after the last heartbeat only has a dead server's id", async () => {
    const other = spawn("sleep", ["170"]);
    onTestFinished(() => void other.kill());
    expect(await tryToOpen(await claimedBy(other.pid, 300), { env })).toBe("opened");
  });

  test("one that started before it is a suspended server, which keeps its folder", async () => {
    expect(await tryToOpen(await claimedBy(1, 11), { env })).toContain("is in use by process 1.\n");
  });
});
