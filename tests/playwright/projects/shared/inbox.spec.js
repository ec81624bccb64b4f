const { existsSync, writeFileSync } = require("node:fs");
const { expect, test } = require("@bento/playwright");

test.use({
  s3Seed: {
    buckets: { notes: { cors: [{ AllowedOrigins: ["*"], AllowedMethods: ["PUT"], AllowedHeaders: ["*"] }] } },
  },
});

async function meet(step, own, other) {
  writeFileSync(`${step}-${own}`, "");
  await expect.poll(() => existsSync(`${step}-${other}`), { timeout: 0 }).toBe(true);
}

test("a request's writes go to its own test", async ({ request, s3 }) => {
  await request.post("/now/by-request", { data: "text" });
  await meet("written", "request", "page");
  expect(s3.buckets()).toEqual(["configured", "inbox", "notes"]);
  expect(s3.bucket("inbox").list()).toEqual(["by-request"]);

  const link = s3.bucket("inbox").presign("by-request");
  expect(await (await request.get(link)).text()).toBe("text");
  expect(await (await fetch(link)).text()).toBe("text");

  const bare = await fetch(`${test.info().project.use.baseURL}/now/bare`, { method: "POST" });
  expect(await bare.text()).toMatch(/belongs to no test, and 2 are running at once/);
  await meet("checked", "request", "page");
});

test("a page's writes go to its own test", async ({ page, s3 }) => {
  await page.goto("/now/by-page");
  await meet("written", "page", "request");
  expect(s3.bucket("inbox").list()).toEqual(["by-page"]);

  // Its preflight belongs to no test.
  const upload = s3.bucket("notes").presign("direct", { method: "PUT" });
  await expect(page.evaluate((url) => fetch(url, { method: "PUT", body: "text" }), upload)).rejects.toThrow(
    "Failed to fetch",
  );

  s3.bucket("notes").write("page.txt", "Hello", { type: "text/plain" });
  await page.goto(s3.bucket("notes").presign("page.txt"));
  await expect(page.locator("body")).toHaveText("Hello");
  await meet("checked", "page", "request");
});
