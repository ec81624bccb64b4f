const { expect, seed, test } = require("@bento/playwright");

exports.declare = () => {
  require(process.env.SCENARIO)({
    describe: test.describe,
    expect,
    seed,
    test: (title, body) => test(title, ({ s3 }) => body(s3)),
    retried: (title, body) =>
      test.describe(() => {
        test.describe.configure({ retries: 1 });
        test(title, ({ s3 }, { retry }) => body(s3, retry));
      }),
    baseline: (body) => test.use({ s3Seed: body }),
    beforeEach: (body) => test.beforeEach(({ s3 }) => body(s3)),
    afterEach: (body) => test.afterEach(({ s3 }) => body(s3)),
  });
};
