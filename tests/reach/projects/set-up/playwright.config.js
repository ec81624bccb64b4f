module.exports = {
  globalSetup: ["@bento/playwright", "./playwright/global-setup.js"],
  projects: [
    { name: "setup", testMatch: "*.setup.js" },
    { name: "api", testMatch: "first.spec.js", dependencies: ["setup"] },
    { name: "last", testMatch: "first.spec.js", dependencies: ["api"] },
  ],
  testDir: "playwright",
  timeout: 120_000,
};
