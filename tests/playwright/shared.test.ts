import { readFileSync } from "node:fs";
import getPort from "get-port";
import { expect, test } from "vitest";
import { launchOptions } from "../support/browser.js";
import { sampleProject, versionOf } from "../support/project.js";
import { runRunner } from "../support/runners.js";

const sample = (files) => sampleProject(new URL("projects/shared", import.meta.url), files);
const hasSharedMode = versionOf("@playwright/test")[1] >= 57;

test.skipIf(hasSharedMode)("before 1.57, sharedWebServer() names the version that it needs", async () => {
  const { code, output } = await runRunner("playwright", sample());
  expect(code).toBe(1);
  expect(output).toMatch(
    /sharedWebServer\(\) needs @playwright\/test 1\.57 or later, but 1\.\d+\.\d+ is installed\.\nUpgrade it, or start the app with `use\.app`/,
  );
});

test.runIf(hasSharedMode)(
  "in the shared mode, one app serves two tests at once and keeps them apart",
  async () => {
    const server = readFileSync(new URL("projects/app/server.js", import.meta.url), "utf8");
    const { code, output, passed } = await runRunner("playwright", sample({ "server.js": server }), {
      args: ["--timeout=120000", "--workers=2"],
      env: {
        PORT: String(await getPort()),
        LAUNCH_OPTIONS: JSON.stringify(launchOptions()),
      },
    });
    expect(code, output).toBe(0);
    expect(passed).toHaveLength(2);
  },
);
