import { chmodSync, cpSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test, vi } from "vitest";
import { repository, run } from "./support/child.js";
import { emptyFolder, writeFiles } from "./support/project.js";

/** Runs a copy of .ci/run in which `npm` is a shell script with these `case` branches. */
async function runCi(branches) {
  const cwd = emptyFolder();
  for (const path of [".ci/run", "scripts/count-results.mjs"])
    cpSync(join(repository, path), join(cwd, path));
  writeFiles(cwd, {
    ".ci/install-wine": "",
    "bin/npm": `#!/bin/sh
      for last; do :; done
      report() { echo "{\\"numPassedTests\\":$1,\\"numFailedTests\\":$2,\\"numPendingTests\\":$3}" >"\${last#*=}"; }
      case "$1 $2" in ${branches} esac`,
  });
  chmodSync(join(cwd, "bin/npm"), 0o755);
  const env = { PATH: join(cwd, "bin") + delimiter + process.env.PATH };
  const { code, stdout } = await run("bash", [".ci/run"], { cwd, env });
  return { cwd, code, lastLine: stdout.trimEnd().split("\n").at(-1) };
}

const onLinux = test.runIf(process.platform === "linux");

onLinux("CI adds up the tests of all steps, and ends the processes that they leave", async () => {
  const { cwd, code, lastLine } = await runCi(`
    "test --") report 100 0 0; setsid sleep 170 & echo $! >left.pid;;
    "run test:compat") report 20 0 4;;
    "run test:wine") report 3 0 0;;`);
  expect([code, lastLine]).toEqual([0, "125 passed, 0 failed, 4 skipped"]);
  const pid = readFileSync(join(cwd, "left.pid"), "utf8").trim();
  await vi.waitFor(
    async () => expect((await run("ps", ["-o", "stat=", "-p", pid])).stdout).toMatch(/^(Z|$)/),
    60_000,
  );
});

onLinux("CI counts a step that fails without a failed test, or without a report", async () => {
  const { code, lastLine } = await runCi(`
    "test --") report 100 2 0; exit 1;;
    "run test:compat") report 20 0 0; exit 1;;
    "run test:wine") exit 124;;`);
  expect([code, lastLine]).toEqual([1, "122 passed, 4 failed"]);
});
