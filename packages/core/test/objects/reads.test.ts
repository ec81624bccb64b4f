import { expect, test } from "vitest";
import { at, digest, MiB, outcome, start, uploadParts } from "./support.js";

test("an object comes back with its headers and metadata", async () => {
  const { app, put, raw } = await start({ auth: false });
  const headers = {
    CacheControl: "max-age=60",
    ContentDisposition: 'attachment; filename="a.txt"',
    ContentEncoding: "gzip",
    ContentLanguage: "fr",
    ContentType: "text/plain",
    WebsiteRedirectLocation: "/b",
  };
  await put("a", "hello", { ...headers, Metadata: { Owner: "Fox", empty: "" } });
  expect(await app.headObject(at("a"))).toMatchObject({
    ...headers,
    Metadata: { owner: "Fox", empty: "" },
    ETag: `"${digest("md5", "hello", "hex")}"`,
    ContentLength: 5,
    AcceptRanges: "bytes",
    ServerSideEncryption: "AES256",
  });
  await raw("PUT", "/files/b", {
    headers: { "x-amz-meta-__proto__": "plain", "x-amz-meta-who": "Amélie", expires: "0" },
    body: Buffer.from("x"),
  });
  expect((await raw("GET", "/files/b")).headers).toMatchObject({
    "content-type": "binary/octet-stream",
    "x-amz-meta-__proto__": "plain",
    "x-amz-meta-who": "=?UTF-8?Q?Am=C3=A9lie?=",
    expires: "0",
  });
  expect(await outcome(put("c", "x", { Metadata: { k: "v".repeat(2047) } }))).toBe("200");
  expect(await outcome(put("c", "x", { Metadata: { k: "v".repeat(2048) } }))).toBe("400 MetadataTooLarge");
});

test("headers beyond ASCII come back byte for byte, and long ones are refused", async () => {
  const { put, raw, engine, endpoint } = await start({ auth: false });
  const utf8 = (text) => Buffer.from(text).toString("latin1");
  for (const name of ["Amélie", utf8("Amélie €")]) {
    const headers = { "content-disposition": `attachment; filename="${name}"`, "content-language": name };
    await fetch(`${endpoint}/files/a`, { method: "PUT", headers, body: "x" });
    for (const method of ["GET", "HEAD"])
      expect((await raw(method, "/files/a")).headers).toMatchObject(headers);
  }
  await engine.command("seed", {
    source: { buckets: { files: { objects: { b: { text: "x", cacheControl: "€" } } } } },
  });
  for (const headers of [{}, { "if-none-match": "*" }]) {
    expect((await raw("GET", "/files/b", { headers })).headers["cache-control"]).toBe(utf8("€"));
  }
  expect(await outcome(put("c", "x", { CacheControl: "x".repeat(8192) }))).toBe(
    "400 RequestHeaderSectionTooLarge",
  );
});

test("ranges", async () => {
  const { put, raw } = await start({ auth: false });
  await put("ten", "0123456789");
  await put("empty", "");
  const cases = {
    "bytes=0-0": "206 0",
    "bytes=7-": "206 789",
    "bytes=-2": "206 89",
    "bytes=-99": "206 0123456789",
    "bytes=3-99999999999999999999": "206 3456789",
    "bytes=5-2": "200 0123456789",
    "bytes=0-1,4-5": "200 0123456789",
    "bytes=-": "200 0123456789",
    "lines=1-2": "200 0123456789",
  };
  for (const [range, expected] of Object.entries(cases)) {
    const { status, text } = await raw("GET", "/files/ten", { headers: { range } });
    expect([range, `${status} ${text}`]).toEqual([range, expected]);
  }
  expect((await raw("GET", "/files/empty", { headers: { range: "bytes=0-" } })).outcome).toBe(
    "416 InvalidRange",
  );
});

test("conditions are weighed in HTTP's order", async () => {
  const { app, put, raw, advance } = await start({ auth: false });
  const { ETag } = await put("a", "x", { CacheControl: "no-cache" });
  const { LastModified: then } = await app.headObject(at("a"));
  const before = new Date(then.getTime() - 1000);
  await advance("1m");
  const cases = [
    [{ IfMatch: ETag }, 200],
    [{ IfMatch: `"other", ${ETag.slice(1, -1)}` }, 200],
    [{ IfMatch: '"other"' }, 412],
    [{ IfUnmodifiedSince: then }, 200],
    [{ IfUnmodifiedSince: before }, 412],
    [{ IfMatch: ETag, IfUnmodifiedSince: before }, 200],
    [{ IfNoneMatch: `W/${ETag}` }, 304],
    [{ IfNoneMatch: "*" }, 304],
    [{ IfModifiedSince: then }, 304],
    [{ IfModifiedSince: before }, 200],
    [{ IfModifiedSince: new Date("2999-01-01") }, 200],
    [{ IfNoneMatch: '"other"', IfModifiedSince: then }, 200],
    [{ IfNoneMatch: ETag, IfModifiedSince: before }, 304],
    [{ IfMatch: '"other"', IfNoneMatch: ETag }, 412],
    [{ IfNoneMatch: ETag, Range: "bytes=9-" }, 304],
  ];
  for (const [conditions, status] of cases) {
    expect([conditions, Number.parseInt(await outcome(app.getObject(at("a", conditions))), 10)]).toEqual([
      conditions,
      status,
    ]);
  }
  expect(await raw("GET", "/files/a", { headers: { "if-none-match": ETag } })).toMatchObject({
    text: "",
    headers: { etag: ETag, "cache-control": "no-cache" },
  });
});

test("response-* parameters replace headers, and cannot add one", async () => {
  const { app, put } = await start();
  await put("a");
  const head = await app.headObject(
    at("a", { ResponseContentType: "text/csv", ResponseContentDisposition: "attachment" }),
  );
  expect(head).toMatchObject({ ContentType: "text/csv", ContentDisposition: "attachment" });
  for (const ResponseContentDisposition of ["a\r\nx-evil: 1", 'attachment; filename="€.txt"']) {
    expect(await outcome(app.getObject(at("a", { ResponseContentDisposition })))).toBe("400 InvalidArgument");
  }
});

test("parts are read by number, and described by GetObjectAttributes", async () => {
  const { app, put, text } = await start();
  const bodies = [Buffer.alloc(5 * MiB, "a"), Buffer.from("tail")];
  const { ETag } = await app.completeMultipartUpload(
    await uploadParts(app, "big", bodies, { ChecksumAlgorithm: "SHA256" }),
  );
  expect(await text("big", { PartNumber: 2 })).toBe("tail");
  expect(await text("big", { Range: `bytes=${5 * MiB - 2}-` })).toBe("aatail");
  expect(await app.headObject(at("big", { PartNumber: 2 }))).toMatchObject({
    PartsCount: 2,
    ContentLength: 4,
    $metadata: { httpStatusCode: 206 },
  });
  expect(await outcome(app.getObject(at("big", { PartNumber: 3 })))).toBe("416 InvalidPartNumber");
  expect(await outcome(app.getObject(at("big", { PartNumber: 1, Range: "bytes=0-1" })))).toBe(
    "400 InvalidRequest",
  );
  const ObjectAttributes = ["ETag", "ObjectParts", "ObjectSize", "StorageClass"];
  expect(await app.getObjectAttributes(at("big", { ObjectAttributes, PartNumberMarker: "1" }))).toMatchObject(
    {
      ETag: ETag.slice(1, -1),
      ObjectSize: 5 * MiB + 4,
      StorageClass: "STANDARD",
      ObjectParts: {
        TotalPartsCount: 2,
        IsTruncated: false,
        Parts: [{ PartNumber: 2, Size: 4, ChecksumSHA256: digest("sha256", "tail") }],
      },
    },
  );
  await app.completeMultipartUpload(await uploadParts(app, "plain", ["x"]));
  expect((await app.getObjectAttributes(at("plain", { ObjectAttributes }))).ObjectParts).toEqual({
    TotalPartsCount: 1,
  });
  await put("small");
  expect(await text("small", { PartNumber: 1 })).toBe("small");
  expect(await outcome(app.getObjectAttributes(at("small", { ObjectAttributes: ["Colour"] })))).toBe(
    "400 InvalidArgument",
  );
});

test("a caller who may not list is not told that a key is missing", async () => {
  const policy = { Statement: { Effect: "Allow", Action: "s3:GetObject", Resource: "*" } };
  const { app } = await start({
    credentials: [{ accessKeyId: "READER", secretAccessKey: "secret", policy }],
  });
  expect(await outcome(app.getObject(at("missing")))).toBe("403 AccessDenied");
});
