import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bento as command } from "../../packages/cli/test/commands/support.js";
import { inlineProject, writeFiles } from "../support/project.js";
import { runRunner } from "../support/runners.js";
import { see, startBento, useBrowser } from "./support.js";

const newPage = useBrowser();

const project = (body) =>
  inlineProject({
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest" } };',
    "posters.test.mjs": `
      import { S3 } from "@aws-sdk/client-s3";
      import { s3, seed } from "@bento/vitest";
      import { expect, test } from "vitest";
      seed({ buckets: { posters: { objects: { "old.png": "old", "same.png": "same", "huge.bin": { size: "30MiB" } } } } });
      ${body}`,
  });

const failing = `
  test("stores the poster", async () => {
    const app = new S3({});
    await app.putObject({ Bucket: "posters", Key: "Alien.png", Body: "in space" });
    await app.deleteObject({ Bucket: "posters", Key: "old.png" });
    await app.putObject({ Bucket: "poster", Key: "alien.png", Body: "in space" }).catch(() => {});
    expect(s3).toHaveObject("posters/alien.png");
  });
  test("passes", () => expect(s3).toHaveBucket("posters"));`;

test("a failed test reports its requests and changes, and the command that it prints shows its state", async () => {
  const folder = project(failing);
  const { output } = await runRunner("vitest", folder);
  const report = `
[bento] Requests in this test:
  PutObject posters/Alien.png -> 200
  DeleteObject posters/old.png -> 204
  PutObject poster/alien.png -> 404 NoSuchBucket
    The specified bucket does not exist
    Hint: There is no bucket "poster". Did you mean "posters"?
Changes since the baseline:
  created posters/Alien.png
  deleted posters/old.png
Look at its state with: node node_modules/@bento/core/dist/open.js .bento/failures/stores-the-poster-9b9c5f
`;
  expect(output).toContain(report.trim());
  const failures = join(folder, ".bento/failures");
  expect(readdirSync(failures)).toHaveLength(2);
  expect(readFileSync(join(failures, ".gitignore"), "utf8")).toBe("*\n");

  const bento = await startBento(["open", /open\.js (\S+)/.exec(output)[1]], folder);
  onTestFinished(bento.stop);
  const unnamed = await startBento(["open"], folder);
  await unnamed.stop();
  expect(unnamed.test).toBe("stores the poster");
  const page = await newPage();
  await page.goto(new URL("/posters/same.png", bento.url).href);
  await see(page.getByText("Open the link that bento open printed.")).toBeVisible();
  await page.goto(bento.url);
  await see(page.locator(".notice")).toContainText("The state in which stores the poster failed");
  await page.getByRole("link", { name: "posters" }).click();
  await see(page.locator("tbody td:first-child")).toHaveText(["Alien.png created", "huge.bin", "same.png"]);
  await page.getByRole("link", { name: "huge.bin" }).click();
  await see(page.getByText("Its bytes are not in this folder.")).toBeVisible();
  await page.getByRole("link", { name: "Changes" }).click();
  await see(page.locator("tbody tr")).toHaveText([
    /posters\/Alien.png\s*created/,
    /posters\/old.png\s*deleted/,
  ]);
  await page.getByRole("link", { name: "posters/Alien.png" }).click();
  await see(page.locator("pre")).toHaveText("in space");
  await see(page.locator("form, .confirm")).toHaveCount(0);
  expect(
    (await page.request.post(new URL("/ui/delete?bucket=posters&key=same.png", bento.url).href)).status(),
  ).toBe(403);
  await page.getByRole("link", { name: "Requests" }).click();
  await see(page.locator("tbody tr").first()).toContainText("404 NoSuchBucket");

  writeFiles(folder, { "bento.config.yaml": "saveFailures: false" });
  const next = await runRunner("vitest", folder);
  expect(next.output).toContain("created posters/Alien.png");
  expect(next.output).not.toContain("open.js");
  expect(readdirSync(failures)).toEqual([".gitignore"]);
  expect((await command(folder, "open")).stderr).toContain("No failed test is saved");
  expect((await command(folder, `open ${/open\.js (\S+)/.exec(output)[1]}`)).stderr).toContain(
    "Each test run clears",
  );
});

test("only so many failures are saved", async () => {
  const folder = project(
    'test.each([...Array(22).keys()])("fails %i", () => expect(s3).toHaveBucket("none"));',
  );
  const { output } = await runRunner("vitest", folder);
  expect(output).toContain("Its state was not saved, as that of 20 other tests already is.");
  expect(readdirSync(join(folder, ".bento/failures"))).toHaveLength(21);
  expect((await command(folder, "open .bento/failures")).stderr).toMatch(
    /20 failed tests are saved. Choose one:\n {2}bento open \S+ {2}# fails 0\n/,
  );
});

test("a test that passes, or fails with no dealings with Bento, prints and saves nothing", async () => {
  const folder = project(
    'test("passes", () => s3.createBucket("more")); test("adds", () => expect(1 + 1).toBe(3));',
  );
  const { output, failed } = await runRunner("vitest", folder);
  expect(failed).toEqual(["adds"]);
  expect(output).not.toContain("[bento]");
  expect(existsSync(join(folder, ".bento"))).toBe(false);
});
