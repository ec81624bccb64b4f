import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const oneWorker = { vitest: "--maxWorkers=1", jest: "--runInBand", playwright: "--workers=1" };
const update = { vitest: "--update", jest: "--updateSnapshot", playwright: "--update-snapshots" };

test.for(Object.keys(oneWorker))("the matchers under %s", async (runner) => {
  const project = sampleProject(new URL("projects", import.meta.url));
  const { output, passed, failed, errorOf } = await runRunner(runner, project, {
    args: [oneWorker[runner], "first", update[runner]],
    env: { SCENARIO: join(project, "scenarios", "matchers.js"), RUNNER: runner },
  });
  const forgetful = [
    "forgets to await a search that is right",
    "forgets to await a search that is wrong, and outlasts it",
    "forgets to await a slow search",
  ];
  expect(failed, output).toEqual([...forgetful, "forgets to await s3.settled()"]);
  expect(passed).toHaveLength(6);
  for (const title of forgetful) {
    expect(errorOf(title)).toContain('toRetrieve() was not awaited. Write "await" before its expect().');
    expect(errorOf(title)).toMatch(/scenarios.matchers\.js:\d+/);
  }
  expect(errorOf("forgets to await s3.settled()")).toContain("The thumbnailer broke");
  expect(output).not.toMatch(/unhandled/i);
  expect(output).toContain('toHaveObjectCount(0, { prefix: "tmp/" })');
  const snapshots = readdirSync(join(project, runner), { recursive: true })
    .filter((name) => /\.(?:snap|txt)$/.test(name))
    .map((name) => readFileSync(join(project, runner, name), "utf8"))
    .join("");
  expect(snapshots).toContain('Bucket "shared" {\n  "seeded.txt": "From the config", type "text/plain"\n}');
  expect(snapshots).toContain('Index "media/colours" (3 dimensions, cosine) {\n  "green": [0, 1, 0]\n');
});
