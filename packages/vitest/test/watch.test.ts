import { expect, test } from "vitest";
import { runNode } from "../../../tests/support/child.js";
import { project } from "./support.js";

const CONFIG = `export default {
  test: { globalSetup: "@bento/vitest", isolate: false, testTimeout: 120_000 },
};`;

const TEST = `import { s3 } from "@bento/vitest";
import { test } from "vitest";
s3.bucket("files").write("top-" + s3.bucket("files").list().length, "x");
test("lists", () => {
  console.log("saw", s3.bucket("files").list().join());
  s3.bucket("files").write("written", "x");
});`;

// Asks for the rerun itself, since when a file watcher fires depends on timing.
const WATCH = `import { writeFileSync } from "node:fs";
import { startVitest } from "vitest/node";
const vitest = await startVitest("test", [], { watch: true });
await vitest.rerunFiles();
writeFileSync("seed.yaml", "buckets: { files: { objects: { edited: x } } }");
await vitest.rerunFiles();
await vitest.close();`;

test("each rerun in watch mode starts clean, from the seed as it is now", async () => {
  const cwd = project({
    "vitest.config.js": CONFIG,
    "bento.config.yaml": "seed: seed.yaml\nchaos: true",
    "seed.yaml": "buckets: { files: { objects: { first: x } } }",
    "a.test.js": TEST,
    "watch.js": WATCH,
  });
  const { code, output } = await runNode(["watch.js"], { cwd });
  expect(code, output).toBe(0);
  expect(output.match(/^saw .*/gm)).toEqual(["saw first,top-1", "saw first,top-1", "saw edited,top-1"]);
  expect(output.match(/Chaos is on/g)).toHaveLength(3);
});
