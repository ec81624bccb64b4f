import { readFileSync } from "node:fs";
import { expect, test } from "@bento/playwright";

const picture = readFileSync(new URL("../fixtures/photo.svg", import.meta.url));

async function upload(page, caption, { mimeType = "image/svg+xml", buffer = picture } = {}) {
  await page.getByLabel("Photo").setInputFiles({ name: "photo", mimeType, buffer });
  await page.getByLabel("Caption").fill(caption);
  await page.getByRole("button", { name: "Upload" }).click();
}

test.beforeEach(async ({ page }) => {
  await page.goto("/");
  await expect(page.getByRole("status")).toContainText("Photos:");
});

test("uploads a photo straight to S3", async ({ page, s3 }) => {
  await upload(page, "A heron in the reeds");

  await expect(s3.bucket("photos")).toHaveObjectCount(1);
  await expect(s3.index("captions")).toHaveVectorCount(1);
  await expect(page.getByAltText("A heron in the reeds")).toHaveJSProperty("naturalWidth", 160);
});

test("is refused a file that is no image, or is too large", async ({ page, s3 }) => {
  await upload(page, "Some notes", { mimeType: "text/plain" });
  await expect(page.getByRole("status")).toHaveText("Refused: AccessDenied");

  await upload(page, "A panorama", { buffer: Buffer.alloc(1024 * 1024 + 1) });
  await expect(page.getByRole("status")).toHaveText("Refused: EntityTooLarge");
  await expect(s3.bucket("photos")).toHaveObjectCount(0);
});

test.describe("with some photos", () => {
  test.use({ s3Seed: "fixtures/wildlife.yaml" });

  test("finds a photo by its caption", async ({ page }) => {
    await page.getByLabel("Search").fill("owl at dusk");
    await page.getByLabel("Search").press("Enter");
    await expect(page.getByRole("figure").first()).toHaveText("A barn owl hunting at dusk");
  });

  test("adds to the photos, and sees no other test's", async ({ page }) => {
    await expect(page.getByRole("status")).toHaveText("Photos: 2");
    await upload(page, "An otter on a rock");
    await expect(page.getByRole("status")).toHaveText("Photos: 3");
  });
});
