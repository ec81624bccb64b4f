// What each runner's global set-up does, and what its tests then expect.
const { createBucket, keys, put } = require("./app.cjs");

exports.setUp = async ({ s3, seed }) => {
  await createBucket();
  await put("large", Buffer.alloc(200_000, "a"));
  s3.bucket("uploads").write("handle", "x");
  seed({ indexes: { "media/colours": { vectors: [{ key: "red", vector: [1, 0] }] } } });
  process.env.FROM_SET_UP = "kept";
};

exports.tearDown = async () => console.log(`The teardown sees ${await keys()}.`);

exports.check = async (s3, expect, more = []) => {
  expect(await keys()).toEqual(["handle", "large", ...more]);
  expect(s3.bucket("uploads").text("large")).toHaveLength(200_000);
  expect([s3.index("media/colours").count(), process.env.FROM_SET_UP]).toEqual([1, "kept"]);
  await put("own");
  s3.bucket("uploads").delete("large");
};
