// What the plugin adds to each file of a run, in Vitest's default pool with one worker.
import { readFileSync } from "node:fs";
import { interleave, mapValues } from "../support/measure.mjs";
import { MARK, project, split } from "../support/project.mjs";
import { judge, show } from "../support/report.mjs";

const FILES = 30;
const movies = readFileSync(new URL("../../fixtures/movies.jsonl", import.meta.url));

const plain = (check) => `import { expect, test } from "vitest";
test("adds", () => {
  expect(${check}).toBe(true);
  ${MARK}
});`;

const USES_BENTO = `import { s3, seed } from "@bento/vitest";
import { expect, test } from "vitest";
seed("movies.jsonl");
s3.createBucket("posters");
test("stores", () => {
  s3.bucket("posters").write("alien.txt", "In space");
  expect(s3).toHaveObject("posters/alien.txt");
  expect(s3.index("movies")).toHaveVectorCount(100);
  ${MARK}
});`;

function suite(test, source) {
  const files = Array.from({ length: FILES }, (_, n) => [`${n}.test.mjs`, source]);
  const run = project(
    {
      "vitest.config.mjs": `export default ${JSON.stringify({ test: { maxWorkers: 1, ...test } })};`,
      "movies.jsonl": movies,
      ...Object.fromEntries(files),
    },
    ["vitest/vitest.mjs", "run"],
  );
  return async () => split(await run(), FILES);
}

const plugin = { globalSetup: "@bento/vitest" };
const ms = await interleave(
  {
    without: suite({}, plain("!process.env.AWS_ENDPOINT_URL_S3")),
    untouched: suite(plugin, plain("!!process.env.AWS_ENDPOINT_URL_S3")),
    used: suite(plugin, USES_BENTO),
  },
  { rounds: 5 },
);

judge("added to a Vitest file that uses Bento", ms.used.each - ms.without.each, " ms", { atMost: 60 });
judge(`${FILES} files that never touch it, over no plugin`, ms.untouched.whole / ms.without.whole, "×", {
  atMost: 1.08,
});
show(
  "ms a file",
  mapValues(ms, ({ each }) => each),
);
show(
  "ms once a run",
  mapValues(ms, ({ once }) => once),
);
