export default { test: { globalSetup: "@bento/vitest", testTimeout: 120_000, reporters: "verbose" } };
