import { expect, test } from "vitest";
import { project, runVitest } from "./support.js";

const SUITE = 12;

test.for([
  { names: ["forks", "threads", "jsdom"], tests: 3 * SUITE + 2 },
  { names: ["vmForks", "vmThreads"], tests: 2 * SUITE + 2 },
  { names: ["unisolated-forks", "unisolated-threads"], tests: 4 * SUITE + 2 },
])("isolation and baselines hold in the projects $names", async ({ names, tests }) => {
  const args = names.map((name) => `--project=${name}`);
  const { code, output, passed, leftOver } = await runVitest(project("pools"), { args });
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(tests);
  expect(leftOver).toEqual([]);
  expect(output).not.toMatch(/prevents? .* from exiting|close timed out/);
});
