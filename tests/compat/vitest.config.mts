import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.mjs";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  test: {
    ...base.test,
    include: ["*.test.ts"],
    exclude: [],
    globalSetup: "./global-setup.ts",
    // These tests wait on the registry.
    testTimeout: 15 * 60_000,
    hookTimeout: 15 * 60_000,
  },
});
