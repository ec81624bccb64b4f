// What the environment adds to each test and to a worker, over Jest's own "node" environment.
import { IS_ISOLATED, judgeRunner, manyTests } from "../support/per-test.mjs";
import { project } from "../support/project.mjs";

function suite(testEnvironment, source) {
  const files = { "jest.config.json": JSON.stringify({ testEnvironment }), "many.test.js": source };
  return project(files, ["jest/bin/jest.js", "--runInBand", "--no-watchman"]);
}

await judgeRunner("Jest", {
  without: suite("node", manyTests("", "true")),
  bento: suite("@bento/jest", `const { s3 } = require("@bento/jest");\n${manyTests("", IS_ISOLATED)}`),
});
