import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/child.js";
import { inlineProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const EXAMPLE = "examples/cdk-indexer";
const FILES = [
  "package.json",
  "bento.config.yaml",
  "vitest.config.ts",
  "lambda/indexer.mjs",
  "test/synth.js",
  "test/indexer.test.js",
];

test("the CDK example fails without one of its grants, and says which", async () => {
  const read = (file) => readFileSync(join(repository, EXAMPLE, file), "utf8");
  const cwd = inlineProject(Object.fromEntries(FILES.map((file) => [file, read(file)])), EXAMPLE);
  writeFileSync(join(cwd, "app.js"), read("app.js").replace("receipts.grantPut(indexer);", ""));
  const { code, output } = await runRunner("vitest", cwd);
  expect(code).toBe(1);
  expect(output).toMatch(
    /s3:PutObject on arn:aws:s3:::library-receipts\S+\/moby dick.txt.json was denied for the role "Library\/Indexer\/ServiceRole" of the function "Library\/Indexer"/,
  );
});
