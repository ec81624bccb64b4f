const { s3, seed } = require("@bento/playwright");
const { setUp, tearDown } = require("../set-up.cjs");

module.exports = async () => {
  await setUp({ s3, seed });
  return tearDown;
};
