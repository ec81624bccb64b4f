const { expect, test } = require("@bento/playwright");
const { uploadPoster } = require("./src/app.js");

test.use({ s3Seed: { buckets: { posters: {} } } });

for (const film of ["alien", "jaws"]) {
  test(`stores the poster of ${film} alone`, async ({ request, s3 }) => {
    await expect(await request.get("/")).toBeOK();
    await uploadPoster(film, "PNG");
    await expect(s3.bucket("posters")).toHaveKeys([`${film}.png`]);
  });
}
