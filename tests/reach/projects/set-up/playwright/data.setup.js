const { expect, test: setup } = require("@bento/playwright");
const { keys, put } = require("../app.cjs");

setup("writes", () => put("project"));

setup("builds on that", async () => {
  expect(await keys()).toEqual(["handle", "large", "project"]);
});
