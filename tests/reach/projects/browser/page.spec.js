const { expect, test } = require("@bento/playwright");

const upload = (page, bucket) =>
  page.evaluate(async (name) => {
    const url = await (await fetch(`/upload/${name}`)).text();
    const sent = fetch(url, { method: "PUT", body: new Blob(["from the page"], { type: "text/x-note" }) });
    return [url.split("?")[0], await sent.then(({ status }) => status, String)];
  }, bucket);

test("a page shows an image from AWS's address", async ({ page, s3 }) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
  s3.bucket("photos").write("a.svg", svg, { type: "image/svg+xml" });
  await page.goto("/");
  await expect(page.locator("img")).toHaveJSProperty("naturalWidth", 7);
});

test("each bucket's CORS rules are in force", async ({ page, s3 }) => {
  await page.goto("/");
  expect(await upload(page, "photos")).toEqual(["https://photos.s3.eu-west-1.amazonaws.com/upload.txt", 200]);
  expect(await upload(page, "closed")).toEqual([
    "https://closed.s3.eu-west-1.amazonaws.com/upload.txt",
    "TypeError: Failed to fetch",
  ]);
  expect([s3.bucket("photos").text("upload.txt"), s3.bucket("closed").list()]).toEqual(["from the page", []]);
});
