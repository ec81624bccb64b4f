const { put } = require("./app.js");

module.exports = ({ test, expect }) => {
  test("has a handler that throws", async (s3) => {
    s3.on("ObjectCreated", () => {
      throw new Error("The thumbnailer broke");
    });
    await put("photo.png");
  });

  test("fails after a request", async () => {
    await put("evidence.txt");
    expect(1).toBe(2);
  });

  test("passes after them", async (s3) => {
    await expect(s3.bucket("shared")).toHaveKeys(["seeded.txt"]);
  });
};
