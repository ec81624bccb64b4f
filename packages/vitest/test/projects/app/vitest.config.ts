import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { globalSetup: "@bento/vitest", setupFiles: "./setup.ts", maxWorkers: 2, testTimeout: 120_000 },
});
