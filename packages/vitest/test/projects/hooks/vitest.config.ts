export default {
  test: { globalSetup: "@bento/vitest", sequence: { hooks: process.env.HOOKS }, testTimeout: 120_000 },
};
