const { expect, test } = require("@bento/playwright");

for (const name of ["a", "b", "c", "d"]) {
  test(`${name} has the app to itself`, async ({ request, s3 }) => {
    await request.post(`/now/${name}-now`, { data: "text" });
    await request.post(`/later/${name}-later`);
    await expect(s3.bucket("inbox")).toHaveKeys([`${name}-later`, `${name}-now`]);
  });
}

test("starts helpers", async ({ request }) => {
  await expect(await request.post("/helpers")).toBeOK();
});
