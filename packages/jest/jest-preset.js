// Jest looks for a preset at the root of its package.
module.exports = require("./dist/jest-preset.js").preset;
