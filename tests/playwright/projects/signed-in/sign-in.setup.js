const { test } = require("@bento/playwright");

test("signs in", async ({ page }) => {
  await page.goto("/");
  await page.evaluate(() => localStorage.setItem("token", "of the user"));
  await page.context().storageState({ path: "user.json" });
});
