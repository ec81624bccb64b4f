const { s3 } = require("@bento/jest");
const { uploadPoster } = require("./src/app.js");

s3.createBucket("posters");

test.each(["alien", "jaws"])("stores the poster of %s alone", async (film) => {
  await uploadPoster(film, "PNG");
  expect(s3.bucket("posters")).toHaveKeys([`${film}.png`]);
});
