import { expect, test } from "vitest";
import { runNode } from "../support/child.js";
import { sampleProject } from "../support/project.js";

const nodeTest = (file, files) =>
  runNode(["--test", "--test-reporter=tap", file], {
    cwd: sampleProject(new URL("projects", import.meta.url), files),
  });

test("node:test isolates its tests through @bento/core/testing", async () => {
  const { code, output } = await nodeTest("posters.test.mjs");
  expect(code, output).toBe(0);
  expect(output).toContain("# pass 2");
});

test("a failed test keeps its error, and shows its requests", async () => {
  const { code, output } = await nodeTest("failing.test.mjs", {
    "failing.test.mjs": `
      import { DeleteBucketCommand } from "@aws-sdk/client-s3";
      import { s3, test } from "./bento.mjs";
      test("fails", () => s3.client.send(new DeleteBucketCommand({ Bucket: "nowhere" })));`,
  });
  expect(code).toBe(1);
  expect(output).toContain("error: 'The specified bucket does not exist");
  expect(output).toMatch(/DeleteBucket.*nowhere/);
});
