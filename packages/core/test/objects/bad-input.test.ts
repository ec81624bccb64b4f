import { readdirSync } from "node:fs";
import { connect } from "node:net";
import { dirname } from "node:path";
import { text as readText } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { BUCKET_OPERATIONS, OBJECT_OPERATIONS } from "../../src/s3/wire/catalogue.js";
import { HEADERS, PARAMETERS } from "../../src/s3/wire/members.js";
import { fuzzRun } from "../support/fuzz.js";
import { at, Bucket, digest, hint, MiB, outcome, start, uploadParts } from "./support.js";

const filesOf = (engine) => readdirSync(dirname(engine.parts.blobs.pathOf("any")));
const socketTo = (endpoint) => connect(Number(new URL(endpoint).port), "127.0.0.1");

test("malformed XML is refused, and no entity is expanded", async () => {
  const { put, raw, keys } = await start({ auth: false });
  await put("a");
  const documents = [
    "not xml",
    "<Delete><Object><Key>a</Key></Object>",
    "<Delete><Object><Key>a</Key><Key>a</Key></Object></Delete>",
    "<Remove><Object><Key>a</Key></Object></Remove>",
    "<Delete><Object><Key>&a;</Key></Object></Delete>",
    '<!DOCTYPE Delete [<!ENTITY a "a">]><Delete><Object><Key>&a;</Key></Object></Delete>',
    `${"<Delete>".repeat(50_000)}${"</Delete>".repeat(50_000)}`,
    Buffer.from("<Delete><Object><Key>\xe9</Key></Object></Delete>", "latin1"),
  ];
  for (const body of documents) {
    expect(
      (await raw("POST", "/files?delete", { body, headers: { "content-md5": digest("md5", body) } })).outcome,
    ).toBe("400 MalformedXML");
  }
  expect(await keys()).toEqual(["a"]);
});

test("a body that is longer than its ContentLength gets S3's error, and stores nothing", async () => {
  const { put, keys } = await start();
  const text = "Amélie à Montréal";
  const tooLong = () => put("a", text, { ContentLength: text.length });
  expect(await outcome(tooLong())).toBe("400 XAmzContentSHA256Mismatch");
  expect(await hint(tooLong())).toContain("Content-Length is not its length in bytes");
  expect(await keys()).toEqual([]);
});

test("bytes that are not HTTP get an error that a client can read", async () => {
  const socket = socketTo((await start()).endpoint);
  socket.write("not HTTP\r\n\r\n");
  expect(await readText(socket)).toMatch(/^HTTP\/1.1 400 .*<Code>BadRequest<\/Code>/s);
});

test("a dropped upload stores nothing and leaves no file", async () => {
  const { endpoint, engine, keys } = await start({ auth: false });
  const socket = socketTo(endpoint);
  socket.write(`PUT /files/a HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${8 * MiB}\r\n\r\n`);
  socket.write(Buffer.alloc(3 * MiB));
  await vi.waitFor(() => expect(filesOf(engine)).toHaveLength(1), 20_000);
  socket.destroy();
  await vi.waitFor(() => expect(filesOf(engine)).toEqual([]), 20_000);
  expect(await keys()).toEqual([]);
});

test("refused, aborted, replaced and deleted bodies leave no file", async () => {
  const { app, engine, put } = await start();
  const body = Buffer.alloc(MiB);
  expect(await outcome(put("a", body, { ContentMD5: digest("md5", "other") }))).toBe("400 BadDigest");
  await app.abortMultipartUpload(await uploadParts(app, "a", [body]));
  await put("a", body);
  await app.completeMultipartUpload(await uploadParts(app, "a", [body]));
  await vi.waitFor(() => expect(filesOf(engine)).toHaveLength(1), 20_000);
  await app.deleteObject(at("a"));
  await vi.waitFor(() => expect(filesOf(engine)).toEqual([]), 20_000);
});

test.each([
  ["PUT /files/a", "", "MissingContentLength"],
  ["PUT /files/a", "Transfer-Encoding: chunked\r\n", "NotImplemented"],
  ["PUT /files/a", "Content-Length: 5368709121\r\n", "EntityTooLarge"],
  ["PUT /files/a?tagging", "Content-Length: 999999999\r\n", "MaxMessageLengthExceeded"],
  ["GET /files/%ff", "", "InvalidURI"],
])("%s with %j is refused unread as %s", async (line, header, code) => {
  const socket = socketTo((await start({ auth: false })).endpoint);
  socket.write(`${line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${header}\r\n`);
  expect(await readText(socket)).toContain(`<Code>${code}</Code>`);
});

test("any key comes back unchanged", async () => {
  const { app, put, text } = await start();
  const unit = fc.oneof(
    fc.constantFrom(..."<>&\"' +%?#/\\.\r\n\t;=]"),
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
  );
  // The SDK's parser takes white space with a line break in it for indentation, however it is escaped.
  const keys = fc.string({ unit, minLength: 1 }).filter((key) => key.trim() || !key.includes("\n"));
  const property = fc.asyncProperty(keys, async (Key) => {
    await put(Key);
    expect(await text(Key)).toBe(Key);
    expect((await app.listObjectsV2({ Bucket })).Contents.map((object) => object.Key)).toEqual([Key]);
    expect((await app.deleteObjects({ Bucket, Delete: { Objects: [{ Key }] } })).Deleted).toEqual([{ Key }]);
  });
  await fc.assert(property, fuzzRun(4, 40));
});

test("no mix of parameters, headers and documents causes a 500 or a broken reply", async () => {
  const { app, put, raw } = await start({ auth: false, defaults: "legacy", bucket: { versioning: true } });
  await app.putObjectLockConfiguration({ Bucket, ObjectLockConfiguration: { ObjectLockEnabled: "Enabled" } });
  const { UploadId } = await app.createMultipartUpload(at("a"));
  const words = [
    "",
    "0",
    "1",
    "-1",
    "1e9",
    "9".repeat(30),
    "null",
    "*",
    "true",
    "__proto__",
    "constructor",
    "%",
    "é",
    "bytes=0-0",
    "files/a",
    "url",
    "CRC32",
    "aws:kms",
    "GLACIER",
    "ON",
    "2999-01-01T00:00:00Z",
    UploadId,
  ];
  const pairs = (names, values) =>
    fc.array(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...values)), { maxLength: 3 });
  const names = Object.values(HEADERS).filter((name) => name !== "content-length");
  const selectors = (catalogue, path) =>
    Object.entries(catalogue).flatMap(([name, methods]) =>
      Object.keys(methods).map((method) => [
        method,
        `${path}?${name}${name === "uploadId" ? `=${UploadId}&partNumber=1` : ""}`,
      ]),
    );
  const roots = {
    Tagging: "TagSet",
    RestoreRequest: "Days",
    Retention: "RetainUntilDate",
    LegalHold: "Status",
    Delete: "Object",
    CompleteMultipartUpload: "Part",
  };
  const request = fc.record({
    target: fc.oneof(
      fc.constantFrom(...selectors(OBJECT_OPERATIONS, "/files/a")),
      fc.constantFrom(...selectors(BUCKET_OPERATIONS, "/files")),
      fc.constantFrom(["PUT", "/files/a?"], ["GET", "/files/a?"]),
    ),
    query: pairs(
      [...Object.values(PARAMETERS), ...names, "x-amz-meta-a", "x-amz-meta-\n"],
      [...words, "a\r\nb: c", "\u0000", "😀"],
    ),
    headers: pairs(names, words),
    body: fc
      .tuple(fc.constantFrom(...Object.entries(roots)), fc.constantFrom(...words))
      .map(([[root, child], word]) => `<${root}><${child}>${word}</${child}></${root}>`),
  });
  await put("a");
  const property = fc.asyncProperty(request, async ({ target: [method, path], query, headers, body }) => {
    const init = {
      headers: Object.fromEntries(headers),
      body: method.startsWith("P") ? Buffer.from(body) : undefined,
    };
    const { status, headers: replied } = await raw(method, `${path}&${new URLSearchParams(query)}`, init);
    expect(status, replied["x-bento-hint"]).not.toBe(500);
  });
  await fc.assert(property, fuzzRun(4, 600));
});
