import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { sampleProject } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const projects = new URL("projects/", import.meta.url);

test.for(readdirSync(new URL("vitest", projects)).filter((name) => name.endsWith(".test.mjs")))(
  "%s passes under Wine",
  async (file) => {
    const { code, output, passed, tests } = await runRunner(
      "vitest",
      sampleProject(new URL("vitest", projects)),
      {
        args: [file],
      },
    );
    expect(code, output).toBe(0);
    expect(passed, output).toHaveLength(Math.max(tests.length, 1));
  },
);

test("Playwright starts an app, and stops all of its processes", async () => {
  const { code, output, passed } = await runRunner(
    "playwright",
    sampleProject(new URL("playwright", projects)),
  );
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(2);
  expect(output).toContain("The app has stopped.");
});
