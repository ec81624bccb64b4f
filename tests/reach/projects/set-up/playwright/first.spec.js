const { expect, test } = require("@bento/playwright");
const { check } = require("../set-up.cjs");

for (const number of [1, 2])
  test(`test ${number} starts from the set-up`, ({ s3 }) => check(s3, expect, ["project"]));
