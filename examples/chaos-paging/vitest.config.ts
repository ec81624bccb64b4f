import { defineConfig } from "vitest/config";

// The same tests twice. `chaos: true` would draw a new seed for each run, and print it.
export default defineConfig({
  test: {
    globalSetup: "@bento/vitest",
    projects: [
      { test: { name: "calm" } },
      { test: { name: "chaos", provide: { bento: { chaos: 7 }, chaos: true } } },
    ],
  },
});
