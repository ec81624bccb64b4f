import { join } from "node:path";
import { expect, test } from "vitest";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const oneWorker = { vitest: "--maxWorkers=1", jest: "--runInBand", playwright: "--workers=1" };

test.for(Object.keys(oneWorker))("the matchers under %s", async (runner) => {
  const project = sampleProject(new URL("projects", import.meta.url));
  const { output, passed, failed, errorOf } = await runRunner(runner, project, {
    args: [oneWorker[runner], "first"],
    env: { SCENARIO: join(project, "scenarios", "matchers.js") },
  });
  const forgetful = [
    "forgets to await a search that is right",
    "forgets to await a search that is wrong, and outlasts it",
    "forgets to await a slow search",
  ];
  expect(failed, output).toEqual([...forgetful, "forgets to await s3.settled()"]);
  expect(passed).toHaveLength(2);
  for (const title of forgetful) {
    expect(errorOf(title)).toContain('toRetrieve() was not awaited. Write "await" before its expect().');
    expect(errorOf(title)).toMatch(/scenarios.matchers\.js:\d+/);
  }
  expect(errorOf("forgets to await s3.settled()")).toContain("The thumbnailer broke");
  expect(output).not.toMatch(/unhandled/i);
});
