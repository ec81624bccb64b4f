const { defineGlobalSetup, s3, seed } = require("@bento/jest");
const { setUp } = require("../set-up.cjs");

module.exports = defineGlobalSetup(async () => {
  await setUp({ s3, seed });
});
