import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withoutNetwork } from "../support/no-network.js";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

export const RUNNERS = ["vitest", "jest", "playwright"];

/** Runs a project over the network stub. The result has the `attempts` that the stub blocked. */
export async function runOffline(runner, project, { env = {}, ...options } = {}) {
  const network = withoutNetwork();
  const result = await runRunner(runner, project, { ...options, env: { ...network.env, ...env } });
  return { ...result, attempts: network.attempts() };
}

/** Runs a scenario of this folder, through the glue that the shared scenarios have for each runner. */
export function play(runner, scenario, options = {}, env = {}) {
  const project = sampleProject(new URL("../scenarios/projects", import.meta.url));
  cpSync(fileURLToPath(new URL("projects", import.meta.url)), join(project, "reach"), { recursive: true });
  return runOffline(runner, project, {
    args: ["first"],
    env: { SCENARIO: join(project, "reach", `${scenario}.js`), OVERRIDES: JSON.stringify(options), ...env },
  });
}
