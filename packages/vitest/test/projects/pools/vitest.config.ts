import { defineConfig } from "vitest/config";

// Loading the SDK is most of a file's cost, so only workers that keep it run the suite twice.
const isolated = { include: ["first.test.ts", "other.test.ts"] };
const unisolated = {
  isolate: false,
  include: ["first.test.ts", "second.test.ts", "skipped.test.ts", "other.test.ts"],
};
const variants = {
  forks: { pool: "forks", ...isolated },
  threads: { pool: "threads", ...isolated },
  vmForks: { pool: "vmForks", ...isolated },
  vmThreads: { pool: "vmThreads", ...isolated },
  "unisolated-forks": { pool: "forks", ...unisolated },
  "unisolated-threads": { pool: "threads", ...unisolated },
  jsdom: { environment: "jsdom", include: ["first.test.ts"] },
};

export default defineConfig({
  test: {
    globalSetup: "@bento/vitest",
    maxWorkers: 1,
    projects: Object.entries(variants).map(([name, variant], place) => ({
      extends: place === 0,
      test: {
        name,
        ...variant,
        testTimeout: 120_000,
        hookTimeout: 120_000,
        env: { PROJECT: name },
        provide: { bento: { seed: { buckets: { files: { objects: { config: name } } } } } },
      },
    })),
  },
});
