import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runNode } from "../support/child.js";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const sample = (files) => sampleProject(new URL("projects", import.meta.url), files);

test("every way to declare a test or a hook is isolated", async () => {
  const args = ["posters.test.mjs", "signatures.test.mjs"];
  const { code, output, passed } = await runRunner("node", sample(), { args });
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(18);
  expect(passed).toContain("namedByItsFunction");
});

test("a failure keeps its error and its line, shows its changes, and leaves nothing behind", async () => {
  const { output, passed, errorOf } = await runRunner("node", sample(), { args: ["failing.test.mjs"] });
  expect(passed, output).toEqual([
    "runs",
    "nothing is left, even for a request that has no scope of its own",
  ]);
  expect(errorOf("fails")).toBe("On purpose");
  expect(output).toContain("test at failing.test.mjs:10:1");
  expect(output).toMatch(/Changes since the baseline:\n.*files\/evidence/);
  expect(output).toContain("missing.jsonl");
});

test("a file keeps the failures that an earlier file of its run saved", async () => {
  const file = `
    const { s3, test } = require("@bento/core/node-test");
    test("fails", () => s3.createBucket("files").text("missing"));`;
  const project = sample({ "a.test.cjs": file, "b.test.cjs": file });
  await runRunner("node", project, { args: ["--test-concurrency=1", "a.test.cjs", "b.test.cjs"] });
  const saved = readdirSync(join(project, ".bento", "failures"));
  expect(saved.filter((name) => name.startsWith("fails-"))).toHaveLength(2);
});

test("running all files in one process is an error", async ({ skip }) => {
  const args = ["--test", "--experimental-test-isolation=none", "posters.test.mjs"];
  const { code, output } = await runNode(args, { cwd: sample() });
  skip(code === 9, "Node 20 has no such flag");
  expect(output).toContain("--test-isolation=none is not supported");
});

test("a runner of one's own isolates its tests through @bento/core/testing", async () => {
  const script = `
    import { runIsolated, s3 } from "./own-runner.mjs";
    await runIsolated("passes", () => s3.createBucket("files"));
    await runIsolated("fails", () => s3.createBucket("files").text("missing"));`;
  const { code, output } = await runNode(["run.mjs"], { cwd: sample({ "run.mjs": script }) });
  expect(code).toBe(1);
  expect(output).toMatch(/Changes since the baseline:.*files.*missing/s);
});
