import { cpSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, run, runNode, succeeds } from "../../../../tests/support/child.js";
import { emptyFolder } from "../../../../tests/support/project.js";
import { startHost } from "../../dist/testing.mjs";

// The first blocks its thread, as Jest's plugin does, and so hears none of its Worker's events.
const startEveryWay = `
const { startHost, startSession } = require("./dist/testing.js");
const { startServer } = require("./dist/index.js");
const ways = [async () => startSession({ root: "." }), () => startServer(), () => startHost({ root: "." })];
Promise.allSettled(ways.map((start) => start())).then((results) => {
  console.log(JSON.stringify(results.map(({ reason }) => reason?.message)));
  process.exit();
});`;

/** The error of each way to start a server, from a copy of the package that `damage` has changed. */
async function errorsAfter(damage, nodeArgs = []) {
  const cwd = emptyFolder();
  const core = join(repository, "packages", "core");
  cpSync(join(core, "dist"), join(cwd, "dist"), {
    recursive: true,
    filter: (path) => !/usearch|\.ts$/.test(path),
  });
  symlinkSync(join(core, "node_modules"), join(cwd, "node_modules"), "junction");
  damage((name) => join(cwd, "dist", name));
  const { stdout, output } = await runNode([...nodeArgs, "-e", startEveryWay], { cwd });
  expect(stdout, output).not.toBe("");
  return JSON.parse(stdout).map((message) => message?.replaceAll(cwd, "~"));
}

test("a package that the server cannot find is named", async () => {
  const errors = await errorsAfter((path) => writeFileSync(path("internal.js"), 'require("not-installed")'));
  expect(errors).toEqual(
    Array(3).fill(
      "[bento] Bento's server could not start: Cannot find module 'not-installed'\n" +
        "Require stack:\n- ~/dist/internal.js\nIf a file or package is missing, reinstall your dependencies.",
    ),
  );
});

test("a missing Worker script is named", async () => {
  const [blocked, ...others] = await errorsAfter((path) => rmSync(path("worker.js")));
  expect(blocked).toBe(
    "[bento] Bento's server could not start: ~/dist/worker.js is missing.\n" +
      "Reinstall your dependencies. If a bundler builds this code, mark @bento/core as external.",
  );
  for (const error of others) expect(error).toMatch(/could not start: .*~\/dist\/worker\.js/);
});

test("a Worker that never gets as far as answering is given up", async () => {
  const stuck = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)";
  const [blocked] = await errorsAfter((path) => {
    writeFileSync(path("worker.js"), `if (require("node:worker_threads").threadId === 1) ${stuck};`);
  });
  expect(blocked).toBe(
    "[bento] Bento's server could not start: its worker thread did not load ~/dist/worker.js within 10 s.\n" +
      "Reinstall your dependencies. If the machine is only busy, allow it longer, as in BENTO_HANG_TIMEOUT=5m.",
  );
});

test("a process that may not start threads is told so", async () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  const errors = await errorsAfter(() => undefined, [flag, "--allow-fs-read=*"]);
  for (const error of errors) expect(error).toMatch(/could not start: .*--allow-worker/s);
});

test.skipIf(process.platform === "win32").for([
  ["bento.config.yaml", {}],
  ["rows.jsonl", { seed: "rows.jsonl" }],
  ["poster.png", { seed: { buckets: { files: { objects: { a: { file: "poster.png" } } } } } }],
])("a named pipe at %s is an error, and not waited for", async ([name, options]) => {
  const root = emptyFolder();
  await succeeds(run("mkfifo", [name], { cwd: root }));
  await expect(startHost({ root, options })).rejects.toThrow(`${name}\n  This is a named pipe.`);
});
