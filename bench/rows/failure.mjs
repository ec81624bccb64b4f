// What a failing test costs under Vitest, with its report and its saved state, over a small and a large baseline.
import assert from "node:assert/strict";
import { interleave, mapValues } from "../support/measure.mjs";
import { manifestOf } from "../support/objects.mjs";
import { MARK, project } from "../support/project.mjs";
import { judge, MiB, show } from "../support/report.mjs";

const FAILURES = 12;

const TESTS = `import { readdirSync, statSync, writeFileSync } from "node:fs";
import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";
for (let n = 0; n < ${FAILURES}; n++) test("fails " + n, () => {
  ${MARK}
  s3.bucket("items").write("new.txt", "text");
  expect(s3.bucket("items")).toHaveObjectCount(0);
});
test("adds up what was saved", () => {
  ${MARK}
  const entries = readdirSync(".bento/failures", { recursive: true }).map((path) => statSync(".bento/failures/" + path));
  const files = entries.filter((entry) => entry.isFile());
  writeFileSync("saved.json", JSON.stringify({ files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) }));
});`;

function suite(count) {
  const files = {
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest", testTimeout: 60_000 } };',
    "bento.config.json": JSON.stringify({ seed: manifestOf("items", count) }),
    "fails.test.mjs": TESTS,
  };
  const run = project(files, ["vitest/vitest.mjs", "run"], {}, { fails: true });
  return async () => {
    const { marks, read } = await run();
    const saved = JSON.parse(read("saved.json"));
    assert.equal(marks.length, FAILURES + 1);
    assert.ok(saved.files > FAILURES * 3);
    const later = (marks.at(-1) - marks[1]) / (FAILURES - 1);
    return { first: marks[1] - marks[0], later, files: saved.files, MiB: saved.bytes / MiB };
  };
}

const runs = await interleave({ "1,000": suite(1000), "100,000": suite(100_000) }, { rounds: 3, warmUp: 0 });
const figure = (name) => mapValues(runs, (run) => run[name]);
const later = figure("later");
judge("a failing test at 100,000, over that at 1,000", later["100,000"] / later["1,000"], "×", {
  atMost: 1.5,
});
show("ms", later);
show("ms for a server's first, which writes the baseline", figure("first"));
show(`files for ${FAILURES} failures`, figure("files"));
show("MiB", figure("MiB"));
