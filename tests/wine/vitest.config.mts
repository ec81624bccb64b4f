import { defineConfig } from "vitest/config";
import { common } from "../../vitest.config.mjs";
import { repository } from "../support/child.js";
import { wineEnvironment } from "./environment.js";

// The tests run on Linux, and the runners and commands that they start run under Wine.
export default defineConfig({
  root: repository,
  test: {
    ...common,
    include: ["tests/wine/*.test.ts", "tests/scenarios/*.test.ts", "tests/playwright/fixture.test.ts"],
    exclude: [],
    globalSetup: "tests/wine/global-setup.ts",
    setupFiles: "tests/compat/runners-node.ts",
    env: { ...common.env, ...wineEnvironment },
  },
});
