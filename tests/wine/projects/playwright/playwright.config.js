module.exports = {
  globalTeardown: "./expect-stopped.js",
  workers: 1,
  timeout: 120_000,
  use: { app: { command: "node launcher.js", timeout: 120_000 } },
};
