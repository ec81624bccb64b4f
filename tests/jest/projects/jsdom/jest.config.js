module.exports = {
  testEnvironment: "@bento/jest/jsdom",
  testEnvironmentOptions: { url: "http://localhost/gallery", region: "eu-west-1" },
};
