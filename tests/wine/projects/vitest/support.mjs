import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";

const cli = dirname(createRequire(import.meta.url).resolve("@bento/cli/package.json"));

/** A new folder of these files. By default it is on C:, which is another drive than the project's. */
export function folderOf(files = {}, parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, "Zoë's files-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function startNode(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const ended = once(child, "close").then(([code]) => ({ code, output }));
  const kill = () => {
    child.kill();
    return ended;
  };
  onTestFinished(kill);
  const firstLine = Promise.race([
    once(createInterface(child.stdout), "line").then(([line]) => line),
    ended.then(() => output),
  ]);
  return { pid: child.pid, ended, kill, firstLine };
}

export const startBento = (cwd, ...args) => startNode([join(cli, "bin", "bento.js"), ...args], cwd);

/** The output of a `bento` command that has to work. */
export async function bento(cwd, ...args) {
  const { code, output } = await startBento(cwd, ...args).ended;
  expect(code, output).toBe(0);
  return output;
}

/** Has another process keep a file open, sharing it with nobody, as a virus scanner may. */
export async function holdOpen(path, milliseconds) {
  const code = `require("fs").openSync(process.argv[1], 0x10000000); console.log("open"); setTimeout(() => {}, ${milliseconds})`;
  expect(await startNode(["-e", code, path]).firstLine).toBe("open");
}
