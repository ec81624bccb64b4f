import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { emptyFolder, otherVersions, sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const oneWorker = { vitest: "--maxWorkers=1", jest: "--runInBand", playwright: "--workers=1" };

const copyOfProject = () => sampleProject(new URL("projects", import.meta.url));

/** Runs a file of projects/scenarios, which both of the runner's test files declare. */
function play(runner, scenario, { project = copyOfProject(), args = [], env = {} } = {}) {
  return runRunner(runner, project, {
    args: [oneWorker[runner], ...args],
    env: { SCENARIO: join(project, "scenarios", `${scenario}.js`), ...env },
  });
}

/** The shards of the workflow that the docs show, each with the flag that its job would pass. */
function shardsOfWorkflow() {
  const { strategy, steps } = parse(readFileSync(new URL("workflow.yaml", import.meta.url), "utf8")).jobs
    .test;
  const { shard: shards } = strategy.matrix;
  const flag = steps.at(-1).run.replace("npm test -- ", "");
  return shards.map((shard) => {
    const values = { "matrix.shard": shard, "strategy.job-total": shards.length };
    return [String(shard), flag.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => values[name])];
  });
}

describe.for(Object.keys(oneWorker))("under %s", (runner) => {
  test("no test sees another's data", async () => {
    const { code, output, passed } = await play(runner, "isolation");
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(18);
  });

  test("a test's scope follows its requests into a server in its process", async () => {
    const { code, output, passed } = await play(runner, "app-server", { args: ["first"] });
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(5);
  });

  test("the runner's own config can ask for a reset per file", async () => {
    const env = { OVERRIDES: JSON.stringify({ reset: "file" }) };
    const { code, output, passed } = await play(runner, "reset-per-file", { env });
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(4);
  });

  test("faults, handlers, the clock and the log belong to their test", async () => {
    const { code, output, passed } = await play(runner, "controls", { args: ["first"] });
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(runner === "playwright" ? 4 : 6);
  });

  test("a handler's error fails its test, and a failed test shows its requests", async () => {
    const { output, passed, errorOf } = await play(runner, "endings", { args: ["first"] });
    expect(passed, output).toEqual(["passes after them"]);
    expect(errorOf("has a handler that throws")).toContain("The thumbnailer broke");
    expect(output).toMatch(/PutObject.*evidence\.txt/);
  });

  test.skipIf(otherVersions)("two shards run at once in one folder, and share nothing", async () => {
    const project = copyOfProject();
    const MEETING_PLACE = emptyFolder();
    const shards = await Promise.all(
      shardsOfWorkflow().map(([SHARD, flag]) =>
        play(runner, "shard", { project, args: [flag], env: { SHARD, MEETING_PLACE } }),
      ),
    );
    for (const { code, output, passed } of shards) {
      expect(code, output).toBe(0);
      expect(passed).toHaveLength(1);
    }
    const endpointOf = (shard) => readFileSync(join(MEETING_PLACE, `written-${shard}`), "utf8");
    expect(endpointOf(1)).not.toBe(endpointOf(2));
  });
});

test.for(["vitest", "jest"])(
  "under %s blocks nest, tests run at once, and late requests fail",
  async (runner) => {
    const { code, output, passed } = await play(runner, "nesting");
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(14);
  },
);
