module.exports = {
  use: {
    app: { command: "node server.js" },
    baseURL: "http://localhost:3000",
    launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS),
  },
  projects: [
    { name: "setup", testMatch: "sign-in.setup.js" },
    { name: "signed in", dependencies: ["setup"], use: { storageState: "user.json" } },
  ],
};
