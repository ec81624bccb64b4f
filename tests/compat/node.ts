import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { run, succeeds } from "../support/child.js";

/** Programs that are kept between runs. */
export const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "bento-compat");

const prefixOf = (major) => join(cache, `node-${major}`);

/** The path of that major version's `node`: the one that runs these tests, or conda-forge's. */
export function nodeOf(major) {
  return process.versions.node.startsWith(`${major}.`)
    ? process.execPath
    : join(prefixOf(major), "bin", "node");
}

/** The variables that put that version's `node` and `npm` first on a child's path. */
export function onNode(major) {
  return { PATH: dirname(nodeOf(major)) + delimiter + process.env.PATH };
}

export async function installNode(major) {
  if (existsSync(nodeOf(major))) return;
  const args = [
    "create",
    "--yes",
    "--prefix",
    prefixOf(major),
    "--channel",
    "conda-forge",
    `nodejs=${major}`,
  ];
  await succeeds(run("micromamba", args, { timeout: 15 * 60_000 })).catch((cause) => {
    throw new Error(`Could not install Node ${major}. These tests need micromamba on the path.`, { cause });
  });
}
