module.exports = {
  preset: "@bento/jest",
  globalSetup: "./jest/global-setup.js",
  globalTeardown: "./jest/global-teardown.js",
  roots: ["<rootDir>/jest"],
  transform: {},
  testTimeout: 120_000,
};
