// The disk space that npm takes for core and one plugin, without the runner, the SDK and USearch.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { judge, MiB, show } from "../support/report.mjs";
import { scratchFolder } from "../support/scratch.mjs";

const PLUGINS = ["vitest", "jest", "playwright"];
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const npm = (command, cwd) => execSync(`npm ${command} --loglevel=error`, { cwd, maxBuffer: 64 * MiB });

/** As `du` counts, in whole blocks. A nested node_modules is left to its own packages, and USearch left out. */
function spaceOf(path) {
  const stats = lstatSync(path);
  const inside = stats.isDirectory()
    ? readdirSync(path).filter((name) => !["node_modules", "usearch"].includes(name))
    : [];
  return inside.reduce((sum, name) => sum + spaceOf(join(path, name)), stats.blocks * 512);
}

function installedMiB(selector, cwd) {
  const packages = JSON.parse(npm(`query "${selector}"`, cwd));
  assert.ok(packages.length > 2);
  return packages.reduce((sum, { path }) => sum + spaceOf(path), 0) / MiB;
}

const tarballs = scratchFolder();
function pack(name) {
  const packed = npm(`pack --ignore-scripts --json "${pathOf(`../../packages/${name}`)}"`, tarballs);
  return `"${join(tarballs, Object.values(JSON.parse(packed))[0].filename)}"`;
}

const core = pack("core");
for (const plugin of PLUGINS) {
  const cwd = scratchFolder({ "package.json": "{}" });
  const flags = "--ignore-scripts --legacy-peer-deps --prefer-offline --no-audit --no-fund";
  npm(`install ${flags} ${core} ${pack(plugin)}`, cwd);
  judge(`install of core and @bento/${plugin}`, installedMiB(":root *", cwd), " MiB", { atMost: 12 });
}
const peer = (name) => installedMiB(`#${name}, #${name} *`, pathOf("../peers"));
show("MiB, with all that they depend on", { s3rver: peer("s3rver"), fauxqs: peer("fauxqs") });
