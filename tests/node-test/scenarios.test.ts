import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const shared = new URL("../scenarios/projects/", import.meta.url);

/** Each file has a process of its own here, so one file is enough. */
function play(scenario, files) {
  const project = sampleProject(shared, files);
  const env = { SCENARIO: join(project, "scenarios", `${scenario}.js`) };
  return runRunner("node", project, { args: [join("node", "first.test.js")], env });
}

test.for([
  ["isolation", 8],
  ["nesting", 7],
  ["controls", 6],
  ["app-server", 5],
])("node:test passes the shared scenario %s", async ([scenario, count]) => {
  const { code, output, passed } = await play(scenario);
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(count);
});

test("the config file can ask for a reset per file", async () => {
  const config = `reset: file\n${readFileSync(new URL("bento.config.yaml", shared), "utf8")}`;
  const { code, output, passed } = await play("reset-per-file", { "bento.config.yaml": config });
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(2);
});

test("a handler's error fails its test, and a failed test shows its requests", async () => {
  const { output, passed, errorOf } = await play("endings");
  expect(passed, output).toEqual(["passes after them"]);
  expect(errorOf("has a handler that throws")).toContain("The thumbnailer broke");
  expect(output).toMatch(/PutObject.*evidence\.txt/);
});
