module.exports = { testEnvironment: "@bento/jest", maxConcurrency: 2 };
