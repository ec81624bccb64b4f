module.exports = {
  roots: ["<rootDir>/jest"],
  transform: {},
  testEnvironment: "@bento/jest",
  testEnvironmentOptions: JSON.parse(process.env.OVERRIDES ?? "{}"),
  testTimeout: 120_000,
};
