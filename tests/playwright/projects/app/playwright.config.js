module.exports = {
  fullyParallel: true,
  expect: { timeout: 60_000 },
  use: { app: { command: "node server.js" } },
};
