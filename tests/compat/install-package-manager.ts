import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run, runNpm, succeeds } from "../support/child.js";
import { cache, onNode } from "./node.js";

const STEP_TIMEOUT = 5 * 60_000;

async function installTool({ from, version, command, node }) {
  const prefix = join(cache, `${command}-${version}`);
  if (!existsSync(prefix)) {
    // Under another name until it is whole, so that an interrupted install is not taken for a finished one.
    const draft = `${prefix}.draft`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    const args = ["install", "--prefix", draft, "--no-audit", "--no-fund", `${from}@${version}`];
    await succeeds(runNpm(args, { cwd: draft, env: onNode(node), timeout: STEP_TIMEOUT, detached: true }));
    renameSync(draft, prefix);
  }
  return join(prefix, "node_modules", ".bin");
}

/** Installs one of `packageManagers` if it is missing. Returns a function that runs it with some arguments. */
export async function installPackageManager(manager) {
  const bin = await installTool(manager);
  // Yarn has a default registry of its own, and Yarn 4 reads no .npmrc.
  const registry = (await succeeds(runNpm(["config", "get", "registry"]))).stdout.trim();
  const variable = { yarn: "YARN_REGISTRY", "@yarnpkg/cli-dist": "YARN_NPM_REGISTRY_SERVER" }[manager.from];
  const own = {
    PATH: bin + delimiter + onNode(manager.node).PATH,
    ...(variable && { [variable]: registry }),
  };
  return (args, { cwd, env = {} }) =>
    run(join(bin, manager.command), args, {
      cwd,
      env: { ...own, ...env },
      timeout: STEP_TIMEOUT,
      detached: true,
    });
}
