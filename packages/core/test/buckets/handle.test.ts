import { createHash, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { S3 } from "@aws-sdk/client-s3";
import { afterAll, afterEach, expect, test } from "vitest";
import { startServer } from "../../dist/index.mjs";

const server = await startServer({ config: false });
const { s3 } = server;

afterEach(() => s3.reset());
afterAll(() => server.stop());

test("writes and reads objects", async () => {
  const posters = s3.createBucket("posters");
  posters.write("1979/alien.json", '{ "title": "Alien" }', {
    type: "application/json",
    tags: { era: "70s" },
  });

  expect(posters.json("1979/alien.json")).toEqual({ title: "Alien" });
  expect(posters.stat("1979/alien.json")).toMatchObject({ size: 20, tags: { era: "70s" } });
  expect(posters.list({ prefix: "1979/" })).toEqual(["1979/alien.json"]);

  const response = await fetch(posters.presign("1979/alien.json"));
  expect(response.headers.get("content-type")).toBe("application/json");
});

test("creates a bucket with settings", () => {
  s3.createBucket("uploads", {
    versioning: true,
    tags: { team: "media" },
    cors: [
      {
        AllowedOrigins: ["http://localhost:*"],
        AllowedMethods: ["PUT", "POST"],
        AllowedHeaders: ["*"],
      },
    ],
    lifecycle: [{ Status: "Enabled", Filter: { Prefix: "tmp/" }, Expiration: { Days: 7 } }],
  });
  const uploads = s3.bucket("uploads");
  uploads.write("tmp/draft", "text");
  s3.clock.advance("8d");
  expect(uploads.exists("tmp/draft")).toBe(false);
  expect(s3.buckets()).toEqual(["uploads"]);
});

test("opens a bucket to anyone", async () => {
  const site = s3.createBucket("site", {
    publicAccessBlock: false,
    policy: {
      Statement: [
        {
          Effect: "Allow",
          Principal: "*",
          Action: "s3:GetObject",
          Resource: "arn:aws:s3:::site/*",
        },
      ],
    },
  });
  site.write("index.html", "<h1>Hello</h1>");
  expect((await fetch(`${s3.endpoint}/site/index.html`)).status).toBe(200);
});

test("what it writes is what the SDK reads", async () => {
  const options = {
    type: "text/plain",
    metadata: JSON.parse('{ "__proto__": "x", "owner": "fox" }'),
    tags: JSON.parse('{ "__proto__": "y" }'),
    storageClass: "STANDARD_IA",
    cacheControl: "no-cache",
    contentDisposition: "inline",
    contentEncoding: "identity",
    contentLanguage: "en",
    encryption: "aws:kms",
  };
  const bucket = s3.createBucket("notes", { versioning: true });
  const written = bucket.write("a", "Amélie", options);
  const client = new S3(s3.clientConfig);
  const head = await client.headObject({ Bucket: "notes", Key: "a" }).finally(() => client.destroy());
  expect(head).toMatchObject({
    ContentType: "text/plain",
    StorageClass: "STANDARD_IA",
    ContentLanguage: "en",
    TagCount: 1,
  });
  expect(written).toStrictEqual({
    ...options,
    key: "a",
    size: 7,
    etag: head.ETag,
    lastModified: head.LastModified,
    versionId: head.VersionId,
  });
  expect(bucket.stat("a")).toStrictEqual(written);
});

test("bytes are copies, both ways", () => {
  const bucket = s3.createBucket("notes");
  const given = new Uint8Array([0, 1, 2, 3]).subarray(1);
  bucket.write("a", given);
  given.fill(9);
  bucket.bytes("a").fill(9);
  expect(bucket.bytes("a")).toEqual(Buffer.from([1, 2, 3]));
});

test("lists live keys in S3's order, and deletes as S3 does", () => {
  const bucket = s3.createBucket("notes", { versioning: true });
  s3.createBucket("notes-2").write("other", "");
  for (const key of ["😀", "\uffee", "b", "a/", "gone"]) bucket.write(key, "");
  bucket.delete("gone");
  bucket.delete("never");
  expect(bucket.list()).toEqual(["a/", "b", "\uffee", "😀"]);
  expect(() => bucket.text("gone")).toThrow("It was deleted: its newest version is a delete marker.");
});

test("a stream comes in pieces, and gives the object as it was when opened", async () => {
  const bucket = s3.createBucket("films");
  const bytes = randomBytes(3_500_000);
  bucket.write("big", bytes);
  bucket.write("empty", "");
  const stream = bucket.stream("big");
  bucket.delete("big");
  const hash = createHash("md5");
  for await (const piece of stream) {
    expect(piece.length).toBeLessThan(bytes.length);
    hash.update(piece);
  }
  expect(hash.digest()).toEqual(createHash("md5").update(bytes).digest());
  expect(await buffer(bucket.stream("empty"))).toHaveLength(0);
});

test("reads an archived object, which the wire would refuse", () => {
  const bucket = s3.createBucket("vault");
  bucket.write("a", "text", { storageClass: "GLACIER" });
  expect(bucket.text("a")).toBe("text");
});

test("presigns any key for each method, until the URL expires", async () => {
  const bucket = s3.createBucket("notes");
  const key = "a b+c/é?#%.txt";
  const send = async (method, body = undefined) =>
    (await fetch(bucket.presign(key, { method }), { method, body })).status;
  expect([await send("PUT", "text"), await send("HEAD"), bucket.text(key)]).toEqual([200, 200, "text"]);
  const url = bucket.presign(key, { expiresIn: 600 });
  s3.clock.advance("11m");
  expect((await fetch(url)).status).toBe(403);
  expect([await send("DELETE"), bucket.exists(key)]).toEqual([204, false]);
});

test("a miss names what is there", () => {
  const posters = s3.createBucket("posters");
  expect(() => posters.text("a")).toThrow('The bucket "posters" has no "a".\nThe bucket is empty.');
  for (const key of ["Alien.png", "aliens.png", "jaws.png", "the-thing.png"]) posters.write(key, "");
  expect(() => posters.stream("alien.png")).toThrow(
    `
[bento] The bucket "posters" has no "alien.png".
Closest keys: Alien.png, aliens.png, jaws.png
`.trim(),
  );
  const missing = s3.bucket("poster");
  const message =
    '[bento] There is no bucket "poster". Did you mean "posters"?\nBuckets: posters. Create one with s3.createBucket(), or seed it.';
  for (const method of [
    "write",
    "text",
    "json",
    "bytes",
    "stream",
    "stat",
    "exists",
    "delete",
    "presign",
    "list",
  ]) {
    const call = () =>
      method === "list" ? missing.list() : missing[method]("a", ...(method === "write" ? [""] : []));
    expect(call).toThrow(expect.objectContaining({ message, status: 404, code: "NoSuchBucket" }));
  }
});

test("bad input is explained, and writes nothing", () => {
  const bucket = s3.createBucket("notes");
  bucket.write("page", "<html>");
  for (const [call, message] of [
    [() => s3.createBucket("My_Bucket"), "use only lower-case letters"],
    [() => s3.createBucket(), "A bucket's name must be a string, not undefined."],
    [() => bucket.write("a", { theme: "dark" }), "For JSON, pass JSON.stringify(value)."],
    [
      () => bucket.write("a", "", { contentType: "text/plain" }),
      'bucket.write() has no option "contentType".',
    ],
    [
      () => bucket.write("a", "", { metadata: { a: {} } }),
      'Cannot write "notes/a": metadata.a must be text, not an object.',
    ],
    [() => bucket.write("a", "", { storageClass: "COLD" }), "InvalidStorageClass"],
    [() => bucket.write("k".repeat(1025), ""), "KeyTooLongError"],
    [() => bucket.text(7), "A key must be a string, not number."],
    [() => bucket.json("page"), '"notes/page" is not JSON'],
    [() => bucket.list("1979/"), "bucket.list() takes an object with any of: prefix."],
    [() => bucket.presign("a", { method: "POST" }), 'cannot sign the method "POST"'],
    [() => bucket.presign("a", { expiresIn: 604_801 }), "from 1 to 604800"],
  ]) {
    expect(call).toThrow(message);
  }
  expect(bucket.list()).toEqual(["page"]);
});
