module.exports = { preset: "ts-jest", testEnvironment: "@bento/jest" };
