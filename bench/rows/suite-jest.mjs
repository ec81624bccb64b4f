import { judgeSuite } from "../support/suite.mjs";

const configFor = (withBento) => ({
  "jest.config.json": JSON.stringify({ testEnvironment: withBento ? "@bento/jest" : "node" }),
});

await judgeSuite("Jest", configFor, ["jest/bin/jest.js", "--no-watchman"]);
