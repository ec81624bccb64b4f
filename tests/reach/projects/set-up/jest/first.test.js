const { s3 } = require("@bento/jest");
const { check } = require("../set-up.cjs");

test.each([1, 2])("test %i starts from the set-up", () => check(s3, expect));
