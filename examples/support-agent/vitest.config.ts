import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "@bento/vitest",
    testTimeout: 120_000,
    // mem0 would otherwise report its use, and keep a file in the home folder.
    env: { MEM0_TELEMETRY: "false", MEM0_DIR: "node_modules/.cache/mem0" },
  },
});
