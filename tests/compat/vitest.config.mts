import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { common } from "../../vitest.config.mjs";
import { repository } from "../support/child.js";
import { runnerSets } from "./matrix.js";
import { nodeOf, onNode } from "./node.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Tests of `npm test` that run again on each set of runners, installed beside the packed tarballs. */
const SHARED = [
  "tests/scenarios/scenarios.test.ts",
  "tests/types/types.test.ts",
  "tests/jest/versions.test.ts",
  "packages/vitest/test/{hooks,pools}.test.ts",
];

/** Slower tests, for the sets that can differ. `npm test` has the newest Playwright, and Node 20. */
const FURTHER = {
  oldest: ["tests/playwright/{app,fixture,shared}.test.ts", "tests/reach/set-up.test.ts"],
  middle: ["tests/playwright/shared.test.ts", "tests/node-test/*.test.ts"],
  newest: ["tests/reach/set-up.test.ts", "tests/node-test/*.test.ts"],
};

const onRunners = ([name, { node }]) => ({
  root: repository,
  test: {
    ...common,
    name,
    include: [...SHARED, ...FURTHER[name]],
    exclude: [],
    globalSetup: here("runners-install.ts"),
    setupFiles: here("runners-node.ts"),
    env: {
      ...common.env,
      ...onNode(node),
      TEST_OTHER_NODE: nodeOf(node),
      TEST_OTHER_VERSIONS: join(realpathSync(tmpdir()), `compat-${name}-${process.pid}`),
    },
  },
});

export default defineConfig({
  root: here("."),
  test: {
    globalSetup: "./global-setup.ts",
    maxWorkers: common.maxWorkers,
    // Removing the installs takes a while.
    teardownTimeout: 5 * 60_000,
    projects: [
      {
        test: {
          ...common,
          name: "installs",
          include: ["*.test.ts"],
          exclude: [],
          // These tests wait on the registry.
          testTimeout: 15 * 60_000,
          hookTimeout: 15 * 60_000,
        },
      },
      ...Object.entries(runnerSets).map(onRunners),
    ],
  },
});
