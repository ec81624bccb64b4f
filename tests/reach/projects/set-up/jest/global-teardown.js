module.exports = require("@bento/jest").defineGlobalSetup(require("../set-up.cjs").tearDown);
