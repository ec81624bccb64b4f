import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GetObjectCommand, S3 } from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { startServer } from "@bento/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { repository } from "../support/child.js";
import { see, startBento, useBrowser } from "./support.js";

const MARKUP = `"><img src=x onerror="document.title='ran'">`;
const SCRIPT = "<script>document.documentElement.setAttribute('data-ran', 'yes')</script>";

const newPage = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "dashboard-test-"));
let bento;
let s3;

const clientWith = (accessKeyId, secretAccessKey) =>
  new S3({
    endpoint: bento.endpoint,
    region: "us-east-1",
    forcePathStyle: true,
    credentials: { accessKeyId, secretAccessKey },
  });

beforeAll(async () => {
  bento = await startBento(
    ["serve", "--port", "0", "--seed", join(repository, "fixtures/movies.jsonl")],
    folder,
  );
  s3 = clientWith(bento.env.AWS_ACCESS_KEY_ID, bento.env.AWS_SECRET_ACCESS_KEY);
  await s3.createBucket({ Bucket: "files" });
  await s3.putBucketVersioning({ Bucket: "files", VersioningConfiguration: { Status: "Enabled" } });
});

afterAll(async () => {
  await bento.stop();
  rmSync(folder, { recursive: true });
});

const put = (Key, Body, more) => s3.putObject({ Bucket: "files", Key, Body, ...more });
const at = (page, query) => `${bento.dashboard.url}/${page}?${new URLSearchParams(query)}`;

/** By keyboard alone. */
async function signIn(password = bento.dashboard.password) {
  const page = await newPage();
  await page.goto(bento.dashboard.url);
  await see(page.getByLabel("Name")).toBeFocused();
  await page.keyboard.type(bento.dashboard.user);
  await page.keyboard.press("Tab");
  await page.keyboard.type(password);
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  return page;
}

test("signing in needs the password, gives a guarded cookie, and signing out ends it", async () => {
  await see((await signIn("not the password")).getByRole("alert")).toHaveText(
    "The name or the password is wrong.",
  );
  const page = await signIn();
  await see(page.getByRole("heading", { name: "Buckets" })).toBeVisible();
  const [cookie] = await page.context().cookies();
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Strict", path: "/ui" });

  const replay = () =>
    fetch(at("keys"), { headers: { cookie: `${cookie.name}=${cookie.value}` }, redirect: "manual" });
  expect((await replay()).status).toBe(200);
  await page.getByRole("button", { name: "Sign out" }).click();
  await see(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  expect((await replay()).headers.get("location")).toMatch(/^\/ui\/login/);
});

test("a browser at the endpoint gets the dashboard, and signing in leads to the page that was asked for", async () => {
  const page = await newPage();
  await page.goto(bento.endpoint);
  await see(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  const { user, password } = bento.dashboard;
  await page.goto(at("bucket", { bucket: "files", prefix: "a b/" }));
  await page.getByLabel("Name").fill(user);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await see(page.getByLabel("Prefix")).toHaveValue("a b/");

  const body = new URLSearchParams({ name: user, password });
  const away = await fetch(at("login", { next: "//localhost:1/ui/keys" }), {
    method: "POST",
    body,
    redirect: "manual",
  });
  expect(away.headers.get("location")).toBe("/ui");
  expect((await fetch(bento.endpoint)).status).toBe(403);
});

test("a deleted object's versions can be reached, and so can a key that is all blanks", async () => {
  await put("bin/gone.txt", "still here");
  await put("bin/ ", "blank");
  await s3.deleteObject({ Bucket: "files", Key: "bin/gone.txt" });
  const page = await signIn();
  await page.goto(at("bucket", { bucket: "files", prefix: "bin/" }));
  await see(page.locator("tbody tr a")).toHaveText(['" "']);
  await page.getByLabel("Show deleted").check();
  await page.getByRole("button", { name: "List" }).click();
  await page.getByRole("link", { name: "gone.txt" }).click();
  await see(page.getByText("This is a delete marker.")).toBeVisible();
  await page.locator("tbody tr a").last().click();
  await see(page.locator("pre")).toHaveText("still here");
});

test("buckets are browsed by prefix, a page at a time, with nothing loaded from elsewhere", async () => {
  await Promise.all(Array.from({ length: 105 }, (_, i) => put(`logs/2026/${100 + i}.txt`, "x")));
  const page = await signIn();
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  for (const name of ["files", "logs/", "2026/"]) await page.getByRole("link", { name, exact: true }).click();
  await see(page.locator("tbody tr")).toHaveCount(100);
  await page.getByRole("link", { name: "Next page" }).click();
  await see(page.locator("tbody tr a")).toHaveText(["200.txt", "201.txt", "202.txt", "203.txt", "204.txt"]);
  expect([...origins]).toEqual([bento.endpoint]);
});

test("an object is uploaded, previewed, downloaded and deleted, and keeps its versions", async () => {
  await put("notes/é a.txt", "first draft", { Metadata: { owner: "fox" }, Tagging: "era=1979" });
  const page = await signIn();
  await page.goto(at("bucket", { bucket: "files", prefix: "notes/" }));
  const large = Buffer.alloc(3_000_000, 0);
  await page.getByLabel("Files").setInputFiles([
    { name: "é a.txt", mimeType: "text/plain", buffer: Buffer.from("second draft") },
    { name: "large.bin", mimeType: "application/octet-stream", buffer: large },
  ]);
  await page.getByRole("button", { name: "Upload" }).click();
  await page.getByRole("link", { name: "large.bin" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download" }).click(),
  ]);
  expect(readFileSync(await download.path()).equals(large)).toBe(true);

  await page.goto(at("object", { bucket: "files", key: "notes/é a.txt" }));
  await see(page.locator("pre")).toHaveText("second draft");
  await page.locator("tbody tr a").last().click();
  await see(page.locator("pre")).toHaveText("first draft");
  await see(page.locator("dl").filter({ hasText: /owner|era/ })).toHaveText(["ownerfox", "era1979"]);

  await page.getByText("Delete", { exact: true }).press("Enter");
  await page.getByRole("button", { name: "Yes, delete this object" }).press("Enter");
  await see(page.locator("tbody tr a")).toHaveText(["large.bin"]);
  expect((await s3.listObjectVersions({ Bucket: "files", Prefix: "notes/é" })).DeleteMarkers).toHaveLength(1);
});

test("an upload keeps a name with quotes and a backslash", async () => {
  const name = 'a "b"\\c 100%.txt';
  const page = await signIn();
  await page.goto(at("bucket", { bucket: "files", prefix: "named/" }));
  await page.getByLabel("Files").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from("x") });
  await page.getByRole("button", { name: "Upload" }).click();
  await see(page.locator("tbody tr a")).toHaveText([name]);
});

test("keys, metadata and bodies stay text", async () => {
  await put(`odd/${MARKUP}`, SCRIPT, { ContentType: "text/html", Metadata: { note: MARKUP } });
  const page = await signIn();
  await page.goto(at("bucket", { bucket: "files", prefix: "odd/" }));
  await page.getByRole("link", { name: MARKUP }).click();
  await see(page.locator("pre")).toHaveText(SCRIPT);
  await see(page.locator("dd", { hasText: MARKUP })).toBeVisible();
  for (const url of [
    page.url(),
    at("requests"),
    at("index", { index: "movies", text: MARKUP, filter: MARKUP }),
    at("sql", { statement: `</textarea>${MARKUP}` }),
  ]) {
    await page.goto(url);
    await see(page.locator("img, script")).toHaveCount(0);
  }
});

test("stored HTML and SVG never run, by the S3 route or the dashboard's", async () => {
  await put("page.html", `<p>page</p>${SCRIPT}`, { ContentType: "text/html" });
  await put("image.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${SCRIPT}</svg>`, {
    ContentType: "image/svg+xml",
  });
  const presign = (client, Key) => getSignedUrl(client, new GetObjectCommand({ Bucket: "files", Key }));
  const page = await signIn();
  const ran = async (url) => {
    expect((await page.goto(url)).status()).toBe(200);
    return (await page.content()).includes('data-ran="yes"');
  };
  expect(await ran(await presign(s3, "page.html"))).toBe(false);
  expect(await ran(await presign(s3, "image.svg"))).toBe(false);
  expect(await ran(at("content", { bucket: "files", key: "image.svg" }))).toBe(false);
  await page.goto(at("object", { bucket: "files", key: "image.svg" }));
  await see(page.locator("img")).toHaveJSProperty("naturalWidth", 9);

  // A test server has no dashboard to guard, and there the same page does run.
  const plain = await startServer();
  plain.s3.createBucket("files").write("page.html", SCRIPT, { type: "text/html" });
  expect(await ran(plain.s3.bucket("files").presign("page.html"))).toBe(true);
  expect(await (await fetch(`${plain.endpoint}/ui/login`)).text()).toContain("<Error>");
  await plain.stop();
});

test("a form without the session's token, from another site or for another host changes nothing", async () => {
  await put("kept.txt", "x");
  const page = await signIn();
  const csrf = await page.locator("[name=csrf]").inputValue();
  const post = async (url, options) =>
    (await page.request.post(url, { maxRedirects: 0, ...options })).status();
  const remove = at("delete", { bucket: "files", key: "kept.txt" });
  const file = { name: "forged.txt", mimeType: "text/plain", buffer: Buffer.from("x") };
  expect(await post(remove, { form: { csrf: "guess" } })).toBe(403);
  expect(await post(remove, { form: { csrf }, headers: { origin: "http://localhost:1" } })).toBe(403);
  expect(await post(at("upload", { bucket: "files" }), { multipart: { file } })).toBe(403);
  expect((await page.request.get(remove)).status()).toBe(404);
  const { Contents } = await s3.listObjectsV2({ Bucket: "files", Delimiter: "/" });
  expect(Contents.map(({ Key }) => Key).filter((key) => /kept|forged/.test(key))).toEqual(["kept.txt"]);
  expect(await post(remove, { form: { csrf } })).toBe(303);

  const renamed = await new Promise((resolve) =>
    get(at("login"), { headers: { host: "other.test" } }, resolve),
  );
  expect(renamed.resume().statusCode).toBe(403);
});

test("an index is mapped, and searched by text, filter and SQL", async () => {
  const page = await signIn();
  for (const name of ["Indexes", "fixtures/movies"])
    await page.getByRole("link", { name, exact: true }).click();
  const films = readFileSync(join(repository, "fixtures/movies.jsonl"), "utf8").trim().split("\n");
  await see(page.locator("circle")).toHaveCount(films.length);
  await page.getByLabel("Colour by").selectOption("year");
  await page.getByLabel("Text").fill("shark terrorises a beach town");
  await page.keyboard.press("Enter");
  await see(page.locator("circle.hit")).toHaveCount(10);
  await see(page.locator("tbody a").first()).toHaveText("jaws");
  await see(page.locator("figcaption li").first()).toHaveText(/^from 19\d\d$/);

  await page.goto(at("index", { index: "movies", filter: '{"title": "Alien"}' }));
  await see(page.locator("tbody a")).toHaveText(["alien"]);
  await page.locator("tbody a").click();
  await see(page.getByRole("heading", { name: "Nearest" })).toBeVisible();
  await page.goto(at("index", { index: "movies", filter: '{"year": 1979, "title": "Alien"}' }));
  await see(page.getByRole("alert")).toContainText('{"$and":[');

  await page.getByRole("link", { name: "SQL", exact: true }).click();
  await page
    .getByLabel("Statement")
    .fill("SELECT title FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 1");
  await page.getByRole("button", { name: "Run" }).click();
  await see(page.locator("td")).toHaveText(["Jaws"]);
});

test("a key is created and revoked, and the log explains its refusal", async () => {
  const page = await signIn();
  await page.getByRole("link", { name: "Keys" }).click();
  await page.getByRole("button", { name: "Create a key" }).click();
  const id = await page.locator("#new-key").innerText();
  const client = clientWith(id, await page.locator("#new-secret").innerText());
  expect((await client.listBuckets()).Buckets).toHaveLength(1);

  const row = page.getByRole("row", { name: id });
  await row.getByText("Revoke", { exact: true }).click();
  await row.getByRole("button").click();
  await see(row).toContainText("revoked");
  await expect(client.listBuckets()).rejects.toMatchObject({ name: "InvalidAccessKeyId" });
  await page.getByRole("link", { name: "Requests" }).click();
  await see(page.locator("tbody tr").first()).toContainText(`The key ${id} was revoked.`);
});
