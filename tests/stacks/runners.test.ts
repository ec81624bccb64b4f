import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RUNNERS, runOffline } from "../reach/support.js";
import { sampleProject } from "../support/project.js";

test.for(RUNNERS)("under %s, the app has its stack's environment, its role and STS", async (runner) => {
  const project = sampleProject(new URL("../scenarios/projects", import.meta.url));
  cpSync(join(import.meta.dirname, "projects"), project, { recursive: true });
  // Children get a dead endpoint for safety, which would cover STS. Here the network stub does that job.
  const env = { SCENARIO: join(project, "scenario.js"), AWS_ENDPOINT_URL: "" };
  const { code, output, passed, attempts } = await runOffline(runner, project, { args: ["first"], env });
  expect(code, output).toBe(0);
  expect([passed.length, attempts]).toEqual([6, []]);
});
