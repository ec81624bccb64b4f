module.exports = { testEnvironment: "@bento/jest" };
