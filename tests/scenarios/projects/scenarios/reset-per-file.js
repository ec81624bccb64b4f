const { keys, put } = require("./app.js");

module.exports = ({ test, expect }) => {
  test("starts its file from the seed", async () => {
    expect(await keys()).toBe("seeded.txt");
    await put("step-1.txt");
  });

  test("builds on the test before", async () => {
    expect(await keys()).toBe("seeded.txt step-1.txt");
  });
};
