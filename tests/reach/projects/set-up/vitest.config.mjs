export default {
  test: {
    include: ["vitest/*.test.mjs"],
    globalSetup: ["./vitest/too-early.mjs", "@bento/vitest", "./vitest/global-setup.mjs"],
    testTimeout: 120_000,
  },
};
