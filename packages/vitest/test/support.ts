import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { repository } from "../../../tests/support/child.js";
import { emptyFolder, otherVersions, writeFiles } from "../../../tests/support/project.js";
import { runRunner } from "../../../tests/support/runners.js";

const plugin = fileURLToPath(new URL("..", import.meta.url));
const LINKED = {
  [repository]: ["@aws-sdk/client-s3", "@aws-sdk/client-s3vectors", "@aws-sdk/client-bedrock-runtime"],
  [plugin]: ["@bento/core", "vitest", "@aws-sdk/s3-request-presigner", "dotenv", "jsdom", "msw", "nock"],
};

export const ONE_LINE = 'export default { test: { globalSetup: "@bento/vitest" } };';

/**
 * A project outside the checkout, from a folder of projects/ or from `{ path: text }`. The plugin is
 * copied into its node_modules, because Vitest treats a linked package as source.
 */
export function project(source, { without = [] } = {}) {
  const folder = emptyFolder();
  if (typeof source === "string")
    cpSync(join(plugin, "test", "projects", source), folder, { recursive: true });
  else writeFiles(folder, source);
  writeFiles(folder, { "package.json": { private: true, type: "module" } });
  if (otherVersions) {
    symlinkSync(join(otherVersions, "node_modules"), join(folder, "node_modules"), "junction");
    return folder;
  }
  for (const part of ["package.json", "dist"]) {
    cpSync(join(plugin, part), join(folder, "node_modules", "@bento", "vitest", part), { recursive: true });
  }
  for (const [from, names] of Object.entries(LINKED)) {
    for (const name of names.filter((each) => !without.includes(each))) {
      const link = join(folder, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(from, "node_modules", name)), link, "junction");
    }
  }
  return folder;
}

/** Runs Vitest with a temporary folder of its own. `leftOver` is what Bento left in it. */
export async function runVitest(folder, { args, env } = {}) {
  const temp = emptyFolder();
  const result = await runRunner("vitest", folder, {
    args,
    env: { TMPDIR: temp, TEMP: temp, TMP: temp, ...env },
  });
  return { ...result, leftOver: readdirSync(temp).filter((name) => name.startsWith("bento")) };
}
