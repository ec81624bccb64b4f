import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { runNode, succeeds } from "../../../../tests/support/child.js";
import { emptyFolder } from "../../../../tests/support/project.js";

/** Each run is a process of its own, since V8 remembers what it has compiled. */
function project() {
  const cwd = emptyFolder();
  mkdirSync(join(cwd, "node_modules"));
  const contents = `import { runCached } from "./code-cache.ts";
    const { exports: word, save } = runCached(require("node:path").resolve("bundle.js"));
    save?.();
    console.log(word, save ? "compiled" : "cached");`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  buildSync({ stdin, bundle: true, platform: "node", outfile: join(cwd, "main.cjs") });
  const run = async (word) => {
    writeFileSync(join(cwd, "bundle.js"), `module.exports = "${word}"`);
    return (await succeeds(runNode(["main.cjs"], { cwd }))).stdout.trim().split(/\s+/);
  };
  return { run, cache: join(cwd, "node_modules", ".cache") };
}

test("is used again until the source changes, even to another of the same length", async () => {
  const { run } = project();
  expect(await run("one")).toEqual(["one", "compiled"]);
  expect(await run("one")).toEqual(["one", "cached"]);
  expect(await run("two")).toEqual(["two", "compiled"]);
});

test("is made again if it is damaged", async () => {
  const { run, cache } = project();
  await run("one");
  const file = join(cache, "bento-code", readdirSync(join(cache, "bento-code"))[0]);
  writeFileSync(file, readFileSync(file).fill(7, 100));
  expect(await run("one")).toEqual(["one", "compiled"]);
  expect(await run("one")).toEqual(["one", "cached"]);
});

test("is done without if it cannot be written", async () => {
  const { run, cache } = project();
  writeFileSync(cache, "not a folder");
  expect([await run("one"), await run("one")]).toEqual(Array(2).fill(["one", "compiled"]));
});
