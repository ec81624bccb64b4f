const { sharedWebServer } = require("@bento/playwright");

const port = Number(process.env.PORT);

module.exports = {
  fullyParallel: true,
  webServer: sharedWebServer({ command: "node server.js", port }, { seed: { buckets: { configured: {} } } }),
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS) },
};
