import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GetObjectCommand, S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { startServer } from "@bento/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bento as command } from "../../packages/cli/test/commands/support.js";
import { repository } from "../support/child.js";
import { checkLayout, png, see, startBento, useBrowser } from "./support.js";

const MARKUP = `"><img src=x onerror="document.title='ran'">`;
const SCRIPT = "<script>document.documentElement.setAttribute('data-ran', 'yes')</script>";

const newPage = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "dashboard-test-"));
let bento;
let s3;

const clientWith = (accessKeyId, secretAccessKey, Client = S3) =>
  new Client({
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
async function signIn(password = bento.dashboard.password, user = bento.dashboard.user) {
  const page = await newPage();
  await page.goto(bento.dashboard.url);
  await see(page.getByLabel("Name")).toBeFocused();
  await page.keyboard.type(user);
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
    at("requests", { search: MARKUP }),
    at("settings", { bucket: MARKUP }),
    at("index", { index: "movies", text: MARKUP, filter: MARKUP }),
    at("sql", { statement: `</textarea>${MARKUP}` }),
  ]) {
    await page.goto(url);
    await see(page.locator("main img, main script")).toHaveCount(0);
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
  const csrf = await page.locator("header [name=csrf]").inputValue();
  const post = async (url, options) =>
    (await page.request.post(url, { maxRedirects: 0, ...options })).status();
  const remove = at("delete", { bucket: "files", key: "kept.txt" });
  const file = { name: "forged.txt", mimeType: "text/plain", buffer: Buffer.from("x") };
  expect(await post(remove, { form: { csrf: "guess" } })).toBe(403);
  expect(await post(remove, { form: { csrf }, headers: { origin: "http://localhost:1" } })).toBe(403);
  expect(await post(at("upload", { bucket: "files" }), { multipart: { file } })).toBe(403);
  for (const form of [
    "buckets/create",
    "buckets/delete",
    "objects/delete",
    "uploads/abort",
    "indexes/create",
    "indexes/delete",
    "presign",
  ]) {
    const url = at(form, { bucket: "files", index: "fixtures/movies" });
    const fields = { name: "forged", confirm: "files", key: '"kept.txt"' };
    expect(await post(url, { form: { ...fields, csrf: "guess" } })).toBe(403);
    expect(await post(url, { form: { ...fields, csrf }, headers: { origin: "http://localhost:1" } })).toBe(
      403,
    );
    const anonymous = await fetch(url, {
      method: "POST",
      body: new URLSearchParams({ ...fields, csrf }),
      redirect: "manual",
    });
    expect(anonymous.headers.get("location")).toBe("/ui/login");
  }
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
  await checkLayout(page, "index");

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
  const keys = await page.locator("tbody tr").count();
  await checkLayout(page, "keys");
  await page.reload();
  await see(page.locator("tbody tr")).toHaveCount(keys);
  await see(page.locator("#new-secret")).toHaveCount(0);

  const row = page.getByRole("row", { name: id });
  await row.getByText("Revoke", { exact: true }).click();
  await row.getByRole("button").click();
  await see(row).toContainText("revoked");
  await expect(client.listBuckets()).rejects.toMatchObject({ name: "InvalidAccessKeyId" });
  await page.getByRole("link", { name: "Requests" }).click();
  await see(page.locator("#timeline > li").first()).toContainText(`The key ${id} was revoked.`);
});

const press = (page, name) => page.getByRole("button", { name }).press("Enter");
const unfold = (page, name) => page.locator("summary", { hasText: name }).press("Enter");

test("a bucket is created, shows its size, settings and uploads, and is deleted by its name", async () => {
  const page = await signIn();
  await unfold(page, "New bucket");
  await page.getByLabel("Name").fill("Not_Valid");
  await page.getByLabel("Versioning").check();
  await press(page, "Create bucket");
  await see(page.getByRole("alert")).toContainText("not valid");
  await see(page.getByLabel("Name")).toHaveValue("Not_Valid");
  await checkLayout(page, "buckets");
  await page.getByLabel("Name").fill("scratch");
  await press(page, "Create bucket");
  await see(page.getByRole("status")).toHaveText('Created the bucket "scratch".');

  const object = { Bucket: "scratch", Key: "a.txt" };
  for (const Body of ["old", "newer"]) await s3.putObject({ ...object, Body });
  await s3.putBucketCors({
    Bucket: "scratch",
    CORSConfiguration: { CORSRules: [{ AllowedMethods: ["GET"], AllowedOrigins: [MARKUP] }] },
  });
  const { UploadId } = await s3.createMultipartUpload({ Bucket: "scratch", Key: MARKUP });
  await s3.uploadPart({ Bucket: "scratch", Key: MARKUP, UploadId, PartNumber: 1, Body: "part" });
  await page.getByRole("link", { name: "Size, settings" }).click();
  await see(page.locator("main")).toContainText(
    /VersioningEnabled.*AllowedOrigins.*1 object, 5 B.*Old versions1, 3 B/s,
  );
  await see(page.locator("td")).toContainText([MARKUP, "1", "4 B"]);
  await checkLayout(page, "settings");
  await unfold(page, "Abort");
  await press(page, "Yes, delete its parts");
  await see(page.getByText("No multipart upload is unfinished.")).toBeVisible();

  await unfold(page, "Delete this bucket");
  await page.getByLabel("name to confirm").fill("files");
  await press(page, "Delete the bucket");
  await see(page.getByRole("alert")).toHaveText('Nothing was deleted. To confirm, type "scratch".');
  await page.getByLabel("name to confirm").fill("scratch");
  await press(page, "Delete the bucket");
  await see(page.locator("tbody a")).toHaveText(["files"]);
  await s3.createBucket({ Bucket: "scratch" });
  await page.reload();
  await see(page.locator("tbody a")).toHaveText(["files", "scratch"]);
});

test("a locked object keeps its whole bucket, and reloading after the error deletes nothing", async () => {
  const Bucket = "locked";
  await s3.createBucket({ Bucket, ObjectLockEnabledForBucket: true });
  await s3.putObject({ Bucket, Key: "a", Body: "free" });
  await s3.putObject({ Bucket, Key: "b", Body: "held", ObjectLockLegalHoldStatus: "ON" });
  const page = await signIn();
  await page.goto(at("settings", { bucket: Bucket }));
  await unfold(page, "Delete this bucket");
  await page.getByLabel("name to confirm").fill(Bucket);
  await press(page, "Delete the bucket");
  await see(page.getByRole("alert")).toContainText("object lock");
  await s3.putObjectLegalHold({ Bucket, Key: "b", LegalHold: { Status: "OFF" } });
  await page.reload();
  expect((await s3.listObjectsV2({ Bucket })).KeyCount).toBe(2);
});

test("hidden characters in keys are spelt out, and such objects are deleted together with a folder", async () => {
  const keys = ["a\u202egnp.exe", "b\u009b2J", "c\r\nd", "inner/deep/e", "kept"];
  for (const key of keys) await put(`pick/${key}`, "x");
  const page = await signIn();
  await page.goto(at("bucket", { bucket: "files", prefix: "pick/" }));
  const shown = ["inner/", "a\\u202egnp.exe", "b\\u009b2J", "c\\u000d\\u000ad", "kept"];
  await see(page.locator("tbody a")).toHaveText(shown);
  await page.getByRole("link", { name: "gnp.exe" }).click();
  await see(page).toHaveTitle("pick/a\\u202egnp.exe · Bento");
  await page.goBack();
  await page.getByLabel("Select all").press("Space");
  await page.getByLabel("Select pick/kept").uncheck();
  await unfold(page, "Delete selected");
  await checkLayout(page, "bucket");
  await press(page, "Yes, delete them");
  await see(page.getByRole("status")).toHaveText("Deleted 4 objects.");
  expect((await s3.listObjectsV2({ Bucket: "files", Prefix: "pick/" })).Contents).toMatchObject([
    { Key: "pick/kept" },
  ]);
});

test("an untyped image and a PDF are previewed, and a presigned link fetches the version shown", async () => {
  const pdf = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 120]/Contents 4 0 R>> endobj
4 0 obj <</Length 30>> stream
0.9 0.3 0.2 rg 20 20 90 60 re f
endstream endobj
trailer <</Root 1 0 R>>`;
  await put("scan", png(40, [0, 0, 0]));
  await put("fake.pdf", SCRIPT, { ContentType: "application/pdf" });
  const { VersionId } = await put("a report+é", pdf);
  await put("a report+é", "newer");
  const page = await signIn();
  await page.goto(at("object", { bucket: "files", key: "scan" }));
  await see(page.locator("img")).toHaveJSProperty("naturalWidth", 40);
  const fake = await page.request.get(at("content", { bucket: "files", key: "fake.pdf" }));
  expect(fake.headers()["content-security-policy"]).toContain("sandbox");

  await page.goto(at("object", { bucket: "files", key: "a report+é", version: VersionId }));
  await unfold(page, "Presigned link");
  await page.getByLabel("Valid for").selectOption("1 day");
  await press(page, "Make a link");
  const url = await page.locator("#presigned").innerText();
  expect(url).toContain("X-Amz-Expires=86400");
  expect(await (await fetch(url)).text()).toBe(pdf);
  const framed = await page.request.get(new URL(await page.locator("iframe").getAttribute("src"), url).href);
  expect(framed.headers()).toMatchObject({
    "content-type": "application/pdf",
    "x-content-type-options": "nosniff",
  });
  if (process.env.BENTO_SCREENSHOTS) await page.waitForTimeout(4000);
  await checkLayout(page, "pdf");
});

test("an index is created and deleted, and all 100 matches of a search can be reached", async () => {
  const page = await signIn();
  await page.getByRole("link", { name: "Indexes" }).click();
  await unfold(page, "New index");
  await page.getByLabel("Name").fill("notes");
  await page.getByLabel("Dimension").fill("4");
  await checkLayout(page, "indexes");
  await press(page, "Create index");
  await see(page.getByText("0 vectors · 4 dimensions · cosine")).toBeVisible();
  const vectors = Array.from({ length: 200 }, (_, i) => ({
    key: `v${i}`,
    data: { float32: [1, i, i % 7, 0] },
    metadata: { even: i % 2 === 0 },
  }));
  const client = clientWith(bento.env.AWS_ACCESS_KEY_ID, bento.env.AWS_SECRET_ACCESS_KEY, S3Vectors);
  await client.putVectors({ vectorBucketName: "fixtures", indexName: "notes", vectors });

  const even = vectors.filter(({ metadata }) => metadata.even).map(({ key }) => key);
  for (const text of ["", "shark"]) {
    const reached = [];
    await page.goto(at("index", { index: "notes", text, filter: '{"even": true}' }));
    for (const next = page.getByRole("link", { name: "Next page" }); ; ) {
      reached.push(...(await page.locator("tbody a").allInnerTexts()));
      if ((await next.count()) === 0) break;
      await page.goto(new URL(await next.getAttribute("href"), page.url()).href);
    }
    expect(reached.sort()).toEqual(even.sort());
  }
  await page.goto(at("sql", { statement: "SELECT key, evn FROM notes LIMIT 150" }));
  await see(page.getByText("1–100 of 150")).toBeVisible();
  await see(page.getByRole("status")).toContainText('"even"');

  await page.goto(at("index", { index: "notes" }));
  await unfold(page, "Delete this index");
  await page.getByLabel("name to confirm").fill("notes");
  await press(page, "Delete the index");
  await see(page.locator("tbody a")).toHaveText(["fixtures/movies"]);
});

test("the request log is live, keeps an open row open, and is searched and paged", async () => {
  await put("live/first", "x");
  const page = await signIn();
  await page.goto(at("requests", { search: "LIVE/ putobject" }));
  await unfold(page, "live/first");
  await put(`live/${MARKUP}`, "x");
  await see(page.locator(".what")).toHaveText([
    `PutObject files/live/${MARKUP}`,
    "PutObject files/live/first",
  ]);
  await see(page.locator("details[open] summary")).toBeFocused();
  await see(page.locator("details[open]")).toContainText("etag");
  await see(page.locator("img")).toHaveCount(0);
  await checkLayout(page, "requests");

  await page.getByLabel("Search").fill("logs/2026/1");
  await page.keyboard.press("Enter");
  await see(page.locator("#log-count")).toContainText("50 of 100 requests");
  await page.getByRole("link", { name: "Next page" }).click();
  await see(page.getByRole("link", { name: "First page" })).toBeVisible();
  await see(page.locator(".what")).toHaveCount(50);
});

test("a user's sessions end when the password changes or the user is deleted", async () => {
  const admin = await signIn();
  const run = async (words) => JSON.parse((await command(folder, `user ${words} --json`)).stdout);
  let { password } = await run("create ripley");
  for (const action of ["password", "delete"]) {
    const page = await signIn(password, "ripley");
    await see(page.getByRole("heading", { name: "Buckets" })).toBeVisible();
    ({ password } = await run(`${action} ripley`));
    await page.reload();
    await see(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
  }
  await admin.reload();
  await see(admin.getByRole("heading", { name: "Buckets" })).toBeVisible();
});
