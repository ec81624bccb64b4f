export default {
  entries: ["index", "jsdom"],
  scripts: { "runner.js": "runner.ts", "jest-preset.js": "jest-preset.ts" },
};
