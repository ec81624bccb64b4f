module.exports = { testEnvironment: "@bento/jest", testRegex: "jest-posters" };
