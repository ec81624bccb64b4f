import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { repository, runNode } from "../support/child.js";
import { emptyFolder, writeFiles } from "../support/project.js";

const { version } = createRequire(import.meta.url)("../../packages/core/package.json");

/** What loading a plugin prints, beside packages that consist of their versions alone. */
async function load(plugin, versions) {
  const cwd = emptyFolder();
  for (const part of ["dist", "package.json"]) {
    const target = join(cwd, "node_modules", "@bento", plugin, part);
    cpSync(join(repository, "packages", plugin, part), target, { recursive: true });
  }
  for (const [name, version] of Object.entries(versions)) {
    writeFiles(cwd, { [`node_modules/${name}/package.json`]: { name, version } });
  }
  const code = `import("@bento/${plugin}").catch(({ message }) => console.log(message))`;
  return (await runNode(["-e", code], { cwd })).stdout.trim();
}

describe.for([
  ["vitest", "vitest", "3.1.4", "3.2.0"],
  ["jest", "jest", "29.6.4", "29.7.0"],
  ["playwright", "@playwright/test", "1.9.2", "1.50.0"],
])("@bento/%s", ([plugin, runner, old, needed]) => {
  test("without core, prints the install command", async () => {
    expect(await load(plugin, {})).toBe(
      `[bento] @bento/${plugin} needs @bento/core ${version}, which is not installed.\n` +
        "Install the two together, from the same release:\n" +
        `  npm install --save-dev ./bento-core-${version}.tgz ./bento-${plugin}-${version}.tgz`,
    );
  });

  test("with another release's core, names both versions", async () => {
    expect(await load(plugin, { "@bento/core": "0.0.1" })).toContain(
      `needs @bento/core ${version}, but 0.0.1 is installed.`,
    );
  });

  test("with a runner that is too old, names the version needed", async () => {
    expect(await load(plugin, { "@bento/core": version, [runner]: old })).toBe(
      `[bento] @bento/${plugin} needs ${runner} ${needed} or later, but ${old} is installed.\n` +
        `Upgrade it: npm install --save-dev ${runner}@latest`,
    );
  });
});
