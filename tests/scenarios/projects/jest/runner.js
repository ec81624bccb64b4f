const { s3, seed } = require("@bento/jest");

const withHandle = (body) => async () => {
  await body(s3);
};

exports.declare = () => {
  require(process.env.SCENARIO)({
    describe,
    expect,
    seed,
    s3,
    test: (title, body) => test(title, withHandle(body)),
    concurrent: (title, body) => test.concurrent(title, withHandle(body)),
    retried: (title, body) => {
      let attempt = 0;
      jest.retryTimes(1);
      test(title, () => body(s3, attempt++));
    },
    baseline: (body) => beforeAll(withHandle(body)),
    beforeEach: (body) => beforeEach(withHandle(body)),
    afterEach: (body) => afterEach(withHandle(body)),
  });
};
