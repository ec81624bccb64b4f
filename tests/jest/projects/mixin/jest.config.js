module.exports = {
  testEnvironment: "./environment.js",
  testEnvironmentOptions: { region: "mine", bento: { seed: { buckets: { files: {} } } } },
};
