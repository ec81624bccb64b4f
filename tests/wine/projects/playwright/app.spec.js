const { expect, test } = require("@bento/playwright");

test.use({ s3Seed: { buckets: { notes: {} } } });

for (const key of ["first.txt", "second.txt"]) {
  test(`the app stores ${key} for this test alone`, async ({ request, s3 }) => {
    await expect(await request.put(key)).toBeOK();
    await expect(s3.bucket("notes")).toHaveKeys([key]);
  });
}
