export default { testEnvironment: "@bento/jest", transform: {}, injectGlobals: false };
