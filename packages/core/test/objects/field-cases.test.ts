// Inputs on which other S3 doubles have gone wrong in public bug reports.
import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { PutObjectCommand } from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { expect, test } from "vitest";
import { refusal } from "../support/local.js";
import { at, Bucket, MiB, outcome, start } from "./support.js";

test("a range that runs past the end is clamped, and one that starts there is refused", async () => {
  const { put, raw } = await start({ auth: false });
  await put("ten", "0123456789");
  expect(await raw("GET", "/files/ten", { headers: { range: "bytes=5-999" } })).toMatchObject({
    status: 206,
    text: "56789",
    headers: { "content-range": "bytes 5-9/10", "content-length": "5" },
  });
  for (const range of ["bytes=10-", "bytes=-0"]) {
    expect((await raw("GET", "/files/ten", { headers: { range } })).outcome).toBe("416 InvalidRange");
  }
});

test("a streamed put comes back without its chunk framing", async () => {
  const { app, put } = await start();
  const pieces = [Buffer.alloc(8192, "hello, "), Buffer.from("world")];
  await put("stream", Readable.from(pieces), { ContentLength: 8197 });
  const got = await app.getObject(at("stream"));
  expect(await got.Body.transformToString()).toBe(pieces.join(""));
  expect(got.ContentEncoding).toBeUndefined();
  await put("zipped", Readable.from([Buffer.from("x")]), { ContentLength: 1, ContentEncoding: "gzip" });
  expect((await app.headObject(at("zipped"))).ContentEncoding).toBe("gzip");
});

test("a listed key can be handed to DeleteObjects", async () => {
  const { app, put, keys } = await start();
  await put("two words & more");
  const [Key] = await keys();
  expect(Key).toBe("two words & more");
  expect((await app.deleteObjects({ Bucket, Delete: { Objects: [{ Key }] } })).Deleted).toEqual([{ Key }]);
  expect(await keys()).toEqual([]);
});

test("a presigned put with a malformed Content-MD5 is refused", async () => {
  const { app, keys } = await start();
  const url = await getSignedUrl(app, new PutObjectCommand(at("a")));
  const response = await fetch(url, { method: "PUT", body: "x", headers: { "content-md5": "nonsense" } });
  expect([response.status, await response.text()]).toEqual([
    400,
    expect.stringContaining("<Code>InvalidDigest</Code>"),
  ]);
  expect(await keys()).toEqual([]);
});

test("a presigned put that carries a checksum in its query is stored with the default one", async () => {
  const { app } = await start();
  const url = await getSignedUrl(app, new PutObjectCommand(at("a", { Metadata: { by: "me" } })));
  expect(url).toContain("x-amz-checksum-crc32=AAAAAA");
  expect((await fetch(url, { method: "PUT", body: "123456789" })).status).toBe(200);
  expect(await app.headObject(at("a", { ChecksumMode: "ENABLED" }))).toMatchObject({
    ChecksumCRC64NVME: "rosUhgp5mIg=",
    Metadata: { by: "me" },
  });
});

test("If-Match with the ETag of an overwritten object changes nothing", async () => {
  const { put, text } = await start();
  const { ETag } = await put("a", "first");
  await put("a", "second");
  expect(await outcome(put("a", "third", { IfMatch: ETag }))).toBe("412 PreconditionFailed");
  expect(await text("a")).toBe("second");
});

test("tagging an object leaves its body alone", async () => {
  const { app, put, text } = await start();
  await put("a", "body");
  const TagSet = [{ Key: "era", Value: "1979" }];
  await app.putObjectTagging(at("a", { Tagging: { TagSet } }));
  expect((await app.getObjectTagging(at("a"))).TagSet).toEqual(TagSet);
  expect(await text("a")).toBe("body");
});

test("lib-storage uploads a tiny stream and a 12 MiB one", async () => {
  const { app, bytes } = await start();
  const upload = (body) =>
    new Upload({ client: app, params: at("a", { Body: Readable.from([body]) }) }).done();
  await upload(Buffer.from("abc"));
  expect((await bytes("a")).toString()).toBe("abc");
  const large = randomBytes(12 * MiB);
  expect((await upload(large)).ETag).toMatch(/-3"$/);
  expect((await bytes("a")).equals(large)).toBe(true);
});

test("keys are names, never paths", async () => {
  const { put, text, keys } = await start();
  const all = ["../../up", "/lead", "__proto__", "a", "a/", "a/../y", "a//b", "a/b", "k".repeat(1024), "y"];
  for (const key of all) await put(key);
  expect(await keys()).toEqual(all);
  for (const key of all) expect(await text(key)).toBe(key);
  expect(await outcome(put("é".repeat(513)))).toBe("400 KeyTooLongError");
});

test("a stream of small pieces is refused, unless the client buffers it", async () => {
  const small = () => Readable.from([Buffer.alloc(8191), Buffer.from("x")]);
  const { app, put, keys } = await start();
  const error = await refusal(put("a", small(), { ContentLength: 8192 }));
  expect(error).toMatchObject({ name: "InvalidChunkSizeError", Chunk: "2", BadChunkSize: "8191" });
  expect(error.$metadata.httpStatusCode).toBe(403);
  expect(error.$response.headers["x-bento-hint"]).toContain("requestStreamBufferSize");
  const { UploadId } = await app.createMultipartUpload(at("a"));
  const part = at("a", { UploadId, PartNumber: 1, Body: small(), ContentLength: 8192 });
  expect(await outcome(app.uploadPart(part))).toBe("403 InvalidChunkSizeError");
  expect(await keys()).toEqual([]);

  await new Upload({ client: app, params: at("a", { Body: small() }) }).done();
  const buffering = await start({ client: { requestStreamBufferSize: 65536 } });
  expect(await outcome(buffering.put("a", small(), { ContentLength: 8192 }))).toBe("200");
});
