import { defineConfig } from "vitest/config";

/** What the compatibility and Wine runs use too. */
export const common = {
  // Generous, since these only catch hangs: speed is measured in bench/.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  maxWorkers: "100%",
  // A client that a test forgets to configure gets a closed loopback port, never AWS.
  env: {
    AWS_ACCESS_KEY_ID: "dummy",
    AWS_SECRET_ACCESS_KEY: "dummy",
    AWS_ENDPOINT_URL: "http://127.0.0.1:1",
    AWS_EC2_METADATA_DISABLED: "true",
  },
};

const ALL = ["packages/*/{src,test}/**/*.test.ts", "tests/**/*.test.ts"];
// Sample projects that tests run as child processes live in folders named "projects".
const NEVER = ["**/node_modules/**", "**/projects/**", "tests/compat/**", "tests/wine/**"];
// These patch Node's modules, declare tables or count loaded modules, so they cannot share a process.
const OWN_PROCESS = [
  "packages/core/test/{runtime,persistence,steady}/**/*.test.ts",
  "packages/core/test/controls/{baselines,changes}.test.ts",
  "packages/core/src/store/*.test.ts",
  "packages/core/src/fixtures/load-options.test.ts",
];

export default defineConfig({
  test: {
    maxWorkers: common.maxWorkers,
    projects: [
      // Loading the engine and the SDK again for each file would take a third of the run.
      {
        test: {
          ...common,
          name: "shared",
          include: ALL,
          exclude: [...NEVER, ...OWN_PROCESS],
          isolate: false,
          unstubEnvs: true,
        },
      },
      { test: { ...common, name: "isolated", include: OWN_PROCESS, exclude: NEVER } },
    ],
  },
});
