import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bento as command } from "../../packages/cli/test/commands/support.js";
import { repository } from "../support/child.js";
import { emptyFolder, inlineProject, writeFiles } from "../support/project.js";
import { runRunner } from "../support/runners.js";
import { checkLayout, png, see, startBento, useBrowser } from "./support.js";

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

  const [, viewer, saved] = /state with: node (\S+) (\S+)/.exec(output);
  const bento = await startBento([saved], folder, viewer);
  onTestFinished(bento.stop);
  const unnamed = await startBento(["open"], folder);
  await unnamed.stop();
  expect(unnamed.test).toBe("stores the poster");
  const page = await newPage();
  await page.goto(new URL("/posters/same.png", bento.url).href);
  await see(page.getByText("Open the link that bento open printed.")).toBeVisible();
  await page.goto(bento.url);
  await see(page.locator(".message")).toContainText('Expected bucket "posters" to have object "alien.png".');
  await page.getByRole("link", { name: "Buckets" }).click();
  await see(page.locator(".notice")).toContainText("The state in which stores the poster failed");
  await page.getByRole("link", { name: "posters" }).click();
  await see(page.locator("tbody td:first-child")).toHaveText(["Alien.png created", "huge.bin", "same.png"]);
  await page.getByRole("link", { name: "huge.bin" }).click();
  await see(page.getByText("Its bytes are not in this folder.")).toBeVisible();
  await page.getByRole("link", { name: "Changes" }).click();
  await see(page.locator(".change h3")).toHaveText([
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
  await see(page.locator("#timeline > li").first()).toContainText("404 NoSuchBucket");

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

const [red, teal] = [png(90, [228, 87, 46]), png(120, [42, 157, 143])].map((bytes) =>
  bytes.toString("base64"),
);

// TypeScript with types and blank lines, so that the line that ran is not the line that was written.
const catalogue = `import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { s3, seed } from "@bento/vitest";
import { beforeAll, expect, test } from "vitest";

interface Film {
  title: string;
}

seed("movies.jsonl");

beforeAll(() => {
  const films = s3.createBucket("films");
  films.write("alien.json", '{"id":9007199254740993,"title":"Alien","year":1978}');
  films.write("notes.txt", "one\\ntwo\\nthree");
  films.write("draft.txt", "<img src=x> was here");
  films.write("poster", Buffer.from("${red}", "base64"));
});

test("updates the catalogue", async () => {
  const [app, Bucket] = [new S3({}), "films"];
  s3.delay({ operation: "DeleteObject", ms: 120 });
  s3.fail({ operation: "CopyObject", error: "SlowDown" });
  await app.getObject({ Bucket, Key: "notes.txt" });
  await app.putObject({ Bucket, Key: "alien.json", Body: '{"id":9007199254740993,"title":"Alien","year":1979}' });
  await app.putObject({ Bucket, Key: "notes.txt", Body: "one\\n2\\nthree", ContentType: "text/plain" });
  await app.putObject({ Bucket, Key: "poster", Body: Buffer.from("${teal}", "base64") });
  await app.deleteObject({ Bucket, Key: "draft.txt" });
  await app.getObject({ Bucket: "film", Key: "a\\u202egnp" }).catch(() => {});
  const [{ vector }] = s3.index("movies").get(["jaws"]);
  const query = { vectorBucketName: "fixtures", indexName: "movies", topK: 3, queryVector: { float32: vector } };
  const { vectors } = await new S3Vectors({}).queryVectors(query);
  s3.index("movies").delete(["alien"]);

  const found: Film = { title: vectors[0].key };
  expect(found).toEqual({ title: "alien" });
});`;

test("a failure downloaded from CI shows its error, requests, changes and queries", async () => {
  const folder = inlineProject({
    "vitest.config.mjs": 'export default { test: { globalSetup: "@bento/vitest" } };',
    "movies.jsonl": readFileSync(join(repository, "fixtures/movies.jsonl"), "utf8"),
    "catalogue.test.ts": catalogue,
  });
  await runRunner("vitest", folder);
  const downloads = emptyFolder();
  cpSync(join(folder, ".bento"), join(downloads, "artifact/app/.bento"), { recursive: true });
  rmSync(join(folder, "catalogue.test.ts"));
  const bento = await startBento(["open", "artifact"], downloads);
  onTestFinished(bento.stop);
  const page = await newPage();
  await page.goto(bento.url);
  await checkLayout(page, "test");

  await see(page.locator("h1")).toHaveText("updates the catalogue");
  await see(page.locator(".message")).toContainText(
    "AssertionError: expected { title: 'jaws' } to deeply equal",
  );
  await see(page.locator(".error ins").last()).toHaveText('+   "title": "jaws",');
  expect(await page.locator("#place").innerText()).toMatch(/^catalogue.test.ts:36:\d+$/);
  await see(page.locator(".source .at")).toContainText('expect(found).toEqual({ title: "alien" });');
  await see(page.locator(".notice")).toContainText("No request met s3.fail(");

  const rows = page.locator("#timeline > li");
  await see(rows.locator(".what strong")).toHaveText([
    "GetObject",
    "PutObject",
    "PutObject",
    "PutObject",
    "DeleteObject",
    "GetObject",
    "QueryVectors",
  ]);
  await rows.first().locator("summary").press("Enter");
  await see(rows.first().locator("pre")).toHaveText([/"Key": "notes.txt"/, "one\ntwo\nthree"]);
  const [, amount, unit] = /([\d.]+) (m?s)/.exec(await rows.nth(4).locator(".duration").innerText());
  expect(amount * (unit === "s" ? 1000 : 1)).toBeGreaterThan(100);
  await see(rows.nth(5).locator(".what")).toHaveText("GetObject film/a\\u202egnp");
  await see(rows.nth(5).locator(".hint")).toHaveText('There is no bucket "film". Did you mean "films"?');

  const change = (name) => page.locator(".change", { has: page.getByRole("heading", { name }) });
  const diffOf = (name) => change(name).locator(".diff").first();
  await see(diffOf("alien.json").locator("del, ins")).toHaveText(['-   "year": 1978', '+   "year": 1979']);
  await see(diffOf("alien.json")).toContainText("9007199254740993");
  await see(diffOf("notes.txt").locator("del, ins")).toHaveText(["- two", "+ 2"]);
  await see(change("draft.txt").locator("pre")).toHaveText("<img src=x> was here");
  await see(change("poster").locator("img").first()).toHaveJSProperty("naturalWidth", 90);
  await see(change("poster").locator("img").last()).toHaveJSProperty("naturalWidth", 120);
  await see(diffOf("movies/alien")).toContainText('"title": "Alien"');

  await rows.last().locator("summary").click();
  await checkLayout(page, "test-opened");
  await page.getByRole("link", { name: "Show on the map" }).click();
  await see(page.locator("circle.hit")).toHaveCount(3);
  await see(page.locator("tbody tr").first()).toContainText(/1\. jaws\s*0\.0000/);
  // The query is the vector of "jaws", so the two share a place.
  const jaws = page.locator("circle.hit", { hasText: /^jaws:/ });
  const place = `M${await jaws.getAttribute("cx")} ${await jaws.getAttribute("cy")}m`;
  expect(await page.locator(".query").getAttribute("d")).toContain(place);
  await checkLayout(page, "query");
});

test("a failure that 0.1.0 saved opens whole, and one of a later format says to upgrade", async () => {
  const folder = emptyFolder();
  cpSync(join(repository, "packages/cli/test/data/saved-failure-1"), join(folder, "old"), {
    recursive: true,
  });
  const bento = await startBento(["open", "old"], folder);
  onTestFinished(bento.stop);
  const page = await newPage();
  await page.goto(bento.url);
  await see(page.getByRole("status")).toContainText("Bento 0.1.0 saved this test without its error");
  await see(page.locator("#timeline .badge")).toHaveText(["200", "204", "404 NoSuchKey", "200"]);
  await see(page.locator(".change del, .change ins")).toContainText(["- two", "+ three"]);
  await see(page.locator(".change").last().locator("pre")).toHaveText("old");
  await page.goto(new URL("/ui/request?id=4", bento.url).href);
  await see(page.locator("circle")).toHaveCount(2);
  await see(page.locator(".query")).toBeAttached();

  writeFiles(folder, { "old/failure.json": { version: 3 } });
  expect((await command(folder, "open old")).stderr).toContain(
    "has format version 3, and this Bento reads up to 2. Upgrade Bento.",
  );
});

test.each([
  [
    "jest",
    "a.test.js",
    { "jest.config.js": 'module.exports = { preset: "@bento/jest" };' },
    'const { s3 } = require("@bento/jest");',
    "",
  ],
  [
    "playwright",
    "a.spec.js",
    { "playwright.config.js": "module.exports = {};" },
    'const { test } = require("@bento/playwright");',
    "{ s3 }",
  ],
  ["node", "a.test.js", {}, 'const { s3, test } = require("@bento/core/node-test");', ""],
])(
  "under %s a failure is saved with its error, cause and place",
  async (runner, file, config, imports, fixtures) => {
    const source = `${imports}
    test("fails", async (${fixtures}) => {
      s3.createBucket("made");
      throw new TypeError("no poster", { cause: new Error("no disk") });
    });`;
    const folder = inlineProject({ ...config, [file]: source });
    await runRunner(runner, folder);
    const name = readdirSync(join(folder, ".bento/failures")).find((each) => each.startsWith("fails"));
    const { errors } = JSON.parse(
      readFileSync(join(folder, ".bento/failures", name, "failure.json"), "utf8"),
    );
    expect(errors).toMatchObject([
      { message: "TypeError: no poster", cause: { message: "Error: no disk" }, place: { file, line: 4 } },
    ]);
  },
);

test("the viewer in core needs nothing that only the CLI installs", () => {
  const core = join(repository, "packages/core");
  const { dependencies } = JSON.parse(readFileSync(join(core, "package.json"), "utf8"));
  const imports = readFileSync(join(core, "dist/open.js"), "utf8").matchAll(
    /\b(?:require|import)\("([^"]+)"\)/g,
  );
  const others = Array.from(imports, ([, name]) => name).filter(
    (name) => !name.startsWith("node:") && !dependencies[name],
  );
  expect([...new Set(others)]).toEqual(["@bento/core/internal"]);
});
