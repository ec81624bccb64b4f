const { createRequire } = require("node:module");
const { afterEach, before, beforeEach, describe, s3, seed, test } = require("@bento/core/node-test");
const { matchers } = require("@bento/core/testing");
// The expect of Jest, which its types depend on.
const { expect } = createRequire(require.resolve("@types/jest/package.json"))("expect");

expect.extend(matchers);

exports.declare = () => {
  require(process.env.SCENARIO)({
    // Concurrency is an option of the block here.
    describe: (title, body) => describe(title, { concurrency: title.endsWith("at once") }, body),
    expect,
    seed,
    s3,
    test: (title, body) => test(title, () => body(s3)),
    concurrent: (title, body) => test(title, () => body(s3)),
    retried: (title) => test(title, { skip: "node:test does not retry" }),
    baseline: (body) => before(() => body(s3)),
    beforeEach: (body) => beforeEach(() => body(s3)),
    afterEach: (body) => afterEach(() => body(s3)),
  });
};
