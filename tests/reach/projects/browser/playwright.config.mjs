export default {
  use: { app: { command: "node server.js" }, launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS) },
  timeout: 120_000,
};
