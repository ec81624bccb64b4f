/** @jest-environment node */
const { s3 } = require("@bento/jest");
const { check } = require("../set-up.cjs");

test.each([1, 2])("test %i of a file with another environment is served", async () => {
  await check(s3, expect);
  expect(s3).toHaveObject("uploads/own");
});
