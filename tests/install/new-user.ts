import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { repository, runNpm, succeeds } from "../support/child.js";
import { emptyFolder, writeFiles } from "../support/project.js";
import { runRunner } from "../support/runners.js";

/** These tests wait on the registry, and npm builds a git dependency with all of its tools. */
export const timeout = 15 * 60_000;

const require = createRequire(import.meta.url);
const versionIn = (manifest) => JSON.parse(readFileSync(manifest, "utf8")).version;

/** The version that the workspace is tested with, so that a new release elsewhere changes nothing here. */
export const pinned = (name) => `${name}@${versionIn(require.resolve(`${name}/package.json`))}`;

export const runners = ["vitest", "jest", "@playwright/test"].map(pinned);
export const clients = ["s3", "s3vectors", "bedrock-runtime"].map((name) =>
  pinned(`@aws-sdk/client-${name}`),
);

export function newProject() {
  const project = emptyFolder();
  writeFiles(project, { "package.json": { name: "app", private: true } });
  return project;
}

export function install(cwd, ...specs) {
  const flags = ["--save-dev", "--prefer-offline", "--no-audit", "--no-fund"];
  return succeeds(runNpm(["install", ...flags, ...specs], { cwd, timeout }));
}

/** Adds the sample app, and runs its tests under each runner and then the command. */
export async function expectEverythingToWork(project) {
  cpSync(fileURLToPath(new URL("projects", import.meta.url)), project, { recursive: true });
  cpSync(join(repository, "fixtures", "movies.jsonl"), join(project, "fixtures", "movies.jsonl"));
  for (const [runner, patience] of [
    ["vitest", "--testTimeout=120000"],
    ["jest", "--testTimeout=120000"],
    ["playwright", "--timeout=120000"],
  ]) {
    const { code, output, passed } = await runRunner(runner, project, { args: [patience] });
    expect(code, output).toBe(0);
    expect(passed, output).toHaveLength(2);
  }
  // Through a script, since npx would look in the registry if the command were missing.
  const { stdout } = await succeeds(runNpm(["run", "--silent", "bento"], { cwd: withScript(project) }));
  expect(stdout.trim()).toBe(versionIn(join(repository, "packages", "cli", "package.json")));
}

function withScript(project) {
  const manifest = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));
  writeFiles(project, { "package.json": { ...manifest, scripts: { bento: "bento --version" } } });
  return project;
}
