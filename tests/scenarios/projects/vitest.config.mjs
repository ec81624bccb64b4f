const bento = JSON.parse(process.env.OVERRIDES ?? "{}");

export default {
  test: {
    include: ["vitest/*.test.mjs"],
    globalSetup: "@bento/vitest",
    provide: { bento },
    testTimeout: 120_000,
  },
};
