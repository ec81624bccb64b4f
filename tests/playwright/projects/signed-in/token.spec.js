const { expect, test } = require("@bento/playwright");

async function tokenOf(page) {
  await page.goto("/");
  return page.evaluate(() => localStorage.getItem("token"));
}

let fromHook;
test.beforeAll(async ({ browser }) => {
  fromHook ??= await tokenOf(await browser.newPage());
});

test("has the token that another worker saved", async ({ page }) => {
  expect([await tokenOf(page), fromHook]).toEqual(["of the user", "of the user"]);
});

test("can make a context without it", async ({ browser }) => {
  expect(await tokenOf(await browser.newPage({ storageState: undefined }))).toBe(null);
});

test.describe("with a state written for the configured baseURL", () => {
  const cookie = { path: "/", expires: -1, httpOnly: true, secure: false, sameSite: "Lax" };
  test.use({
    storageState: {
      cookies: [{ ...cookie, name: "role", value: "admin", domain: "localhost" }],
      origins: [
        { origin: "http://localhost:3000", localStorage: [{ name: "token", value: "of the admin" }] },
      ],
    },
  });

  test("has its token and its cookie", async ({ page, request }) => {
    expect(await tokenOf(page)).toBe("of the admin");
    await expect(page.locator("body")).toHaveText("role=admin");
    expect(await (await request.get("/")).text()).toBe("role=admin");
  });

  test("can make a context with another", async ({ browser }) => {
    const context = await browser.newContext({ storageState: "user.json" });
    expect(await tokenOf(await context.newPage())).toBe("of the user");
  });

  test("is told by Playwright of a file that is missing", async ({ browser }) => {
    await expect(browser.newContext({ storageState: "nobody.json" })).rejects.toThrow(/nobody\.json/);
  });
});
