// Usage: node scripts/build.mjs [--no-types] [package...]
// Each entry becomes one CommonJS bundle and a thin ES module over it, so that `import` and
// `require` share one copy of every class.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { trimDeclarations } from "./trim-declarations.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const require = createRequire(import.meta.url);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { "no-types": { type: "boolean" } },
});
const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
};

/** Makes a bundle check the package's peers before it loads @bento/core. */
function checkingPeers({ name, version, peerDependencies }) {
  const check = `require("./check-peers.cjs")(${JSON.stringify({ name, version, peerDependencies })});`;
  return {
    name: "check-peers",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^@bento\/core/ }, ({ path, namespace }) =>
        namespace === "checked" ? { path, external: true } : { path, namespace: "checked" },
      );
      onLoad({ filter: /./, namespace: "checked" }, ({ path }) => ({
        contents: `${check}\nmodule.exports = require("${path}");`,
        resolveDir: join(root, "scripts"),
      }));
    },
  };
}

function bundle(source, outfile, manifest) {
  return build({
    ...common,
    plugins: [checkingPeers(manifest)],
    entryPoints: [source],
    outfile,
    format: "cjs",
    define: { "import.meta.url": "__moduleUrl" },
    banner: { js: '"use strict";const __moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
}

async function writeEsmWrapper(source, target) {
  const { metafile } = await build({
    ...common,
    entryPoints: [source],
    format: "esm",
    write: false,
    metafile: true,
  });
  const names = Object.values(metafile.outputs)[0].exports;
  const named = names.filter((name) => name !== "default");
  const file = `./${basename(target)}.js`;
  const code = [
    'import { createRequire } from "node:module";',
    `const entry = createRequire(import.meta.url)("${file}");`,
    ...named.map((name) => `export const ${name} = entry.${name};`),
  ];
  const types = [`export * from "${file}";`];
  if (named.length < names.length) {
    // For tools that read a bundle without running it, esbuild lists every export but this one.
    appendFileSync(`${target}.js`, "0 && (module.exports.default = undefined);\n");
    code.push("export default entry.default;");
    types.push(`import entry from "${file}";`, "export default entry.default;");
  }
  writeFileSync(`${target}.mjs`, `${code.join("\n")}\n`);
  writeFileSync(`${target}.d.mts`, `${types.join("\n")}\n`);
}

async function buildPackage(name) {
  const dir = join(root, "packages", name);
  const dist = join(dir, "dist");
  const { default: config } = await import(pathToFileURL(join(dir, "build.config.mjs")).href);
  const manifest = require(join(dir, "package.json"));
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  await Promise.all([
    ...config.entries.map(async (entry) => {
      const source = join(dir, "src", `${entry}.ts`);
      await bundle(source, join(dist, `${entry}.js`), manifest);
      await writeEsmWrapper(source, join(dist, entry));
    }),
    ...Object.entries(config.scripts ?? {}).map(([target, source]) =>
      bundle(join(dir, "src", source), join(dist, target), manifest),
    ),
  ]);
  await config.after?.({ dir, dist, build, common });
  if (values["no-types"]) return;
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  execFileSync(process.execPath, [tsc, "-p", dir, "--noCheck"], { stdio: "inherit" });
  trimDeclarations(dist, config.entries, manifest);
}

for (const name of positionals.length > 0 ? positionals : ["core", "vitest", "jest", "playwright", "cli"]) {
  await buildPackage(name);
}
