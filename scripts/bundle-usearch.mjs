// Core's tarball carries USearch instead of depending on it. As a dependency, its install script makes pnpm exit
// with an error, and its `engines` field makes npm and Yarn leave it out on Node 20, where it runs.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { build } from "esbuild";

const packageFolderOf = (file) => /^.*node_modules[\\/][^\\/]+/.exec(resolve(file))[0];

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8")}`;
}

/** Writes USearch's JavaScript, its prebuilt binaries and the licences of both into `target`. */
export async function bundleUSearch(target) {
  const entry = createRequire(import.meta.url).resolve("usearch");
  const { metafile } = await build({
    // Wrapped, so that the file has plain CommonJS exports and not a compiled module's `default`.
    stdin: {
      contents: `module.exports = require(${JSON.stringify(entry)}).default;`,
      resolveDir: dirname(entry),
    },
    outfile: join(target, "index.js"),
    bundle: true,
    platform: "node",
    metafile: true,
    logLevel: "error",
  });
  cpSync(join(packageFolderOf(entry), "prebuilds"), join(target, "prebuilds"), { recursive: true });
  const bundled = new Set(
    Object.keys(metafile.inputs)
      .filter((file) => file !== "<stdin>")
      .map(packageFolderOf),
  );
  writeFileSync(join(target, "LICENSES"), [...bundled].map(licenceOf).join("\n\n"));
}
