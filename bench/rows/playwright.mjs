// What the plugin adds to each test and to a worker, over tests that use no fixture. No browser starts.
import { IS_ISOLATED, judgeRunner, manyTests } from "../support/per-test.mjs";
import { project } from "../support/project.mjs";

function suite(from, tests) {
  const files = {
    "playwright.config.js": 'module.exports = { workers: 1, reporter: "dot" };',
    "many.spec.js": `const { test } = require("${from}");\n${tests}`,
  };
  return project(files, ["@playwright/test/cli.js", "test"]);
}

await judgeRunner("Playwright", {
  without: suite("@playwright/test", manyTests("", "true")),
  bento: suite("@bento/playwright", manyTests("{ s3 }", IS_ISOLATED)),
});
