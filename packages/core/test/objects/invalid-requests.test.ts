import { expect, test } from "vitest";
import { refused } from "../buckets/support.js";
import { at, Bucket, digest, MiB, start } from "./support.js";

const secret = Buffer.alloc(32, 1);
const customerKey = {
  "x-amz-server-side-encryption-customer-algorithm": "AES256",
  "x-amz-server-side-encryption-customer-key": secret.toString("base64"),
};
const chunked = { "x-amz-content-sha256": "STREAMING-UNSIGNED-PAYLOAD-TRAILER" };
const crc32 = { "x-amz-checksum-crc32": "AAAAAA==" };

test.each([
  ["400 InvalidArgument", "client calculated MD5 of the secret key", customerKey],
  [
    "400 InvalidArgument",
    "The calculated MD5 hash of the key did not match",
    { ...customerKey, "x-amz-server-side-encryption-customer-key-md5": digest("md5", "other") },
  ],
  [
    "400 InvalidRequest",
    "Value for x-amz-sdk-checksum-algorithm header is invalid.",
    { ...crc32, "x-amz-sdk-checksum-algorithm": "SHA1" },
  ],
  ["400 InvalidRequest", "x-amz-trailer header is not supported", { "x-amz-trailer": "x-amz-meta-a" }],
  [
    "400 InvalidRequest",
    "Expecting a single x-amz-checksum- header",
    { ...crc32, "x-amz-trailer": "x-amz-checksum-sha1" },
  ],
  ["411 MissingContentLength", "You must provide the Content-Length HTTP header.", chunked],
])("a put gets %s: %s", async (outcome, message, headers) => {
  const { raw, keys } = await start({ auth: false });
  const answer = await raw("PUT", "/files/a", { headers, body: "" });
  expect(answer).toMatchObject({ outcome, text: expect.stringContaining(message) });
  expect(await keys()).toEqual([]);
});

test.each([
  [{ Days: 1, GlacierJobParameters: { Tier: "Expedited" } }, "400 MalformedXML"],
  [{}, "400 MalformedXML"],
  [{ Days: 0 }, "400 InvalidArgument: restoration days should be between 1 and 30000"],
  [{ Days: 1, Type: "SELECT" }, "501 NotImplemented"],
])("the restore %j gets %s", async (RestoreRequest, expected) => {
  const { app, put } = await start();
  await put("cold", "text", { StorageClass: "DEEP_ARCHIVE" });
  expect(await refused(app.restoreObject(at("cold", { RestoreRequest })))).toContain(expected);
});

test("an unknown lock mode is rejected", async () => {
  const { put } = await start({ bucket: { objectLock: true } });
  const lock = { ObjectLockMode: "FOREVER", ObjectLockRetainUntilDate: new Date(Date.now() + 60_000) };
  expect(await refused(put("a", "text", lock))).toBe("400 InvalidArgument: Unknown wormMode directive.");
});

test("a delete's conditions for directory buckets are not implemented", async () => {
  const { app, put, keys } = await start();
  await put("a");
  const Delete = { Objects: [{ Key: "a", Size: 1 }] };
  expect(await refused(app.deleteObjects({ Bucket, Delete }))).toMatch(/^501 .*the condition Size/);
  expect(await keys()).toEqual(["a"]);
});

test("an anonymous reader cannot choose the response's headers", async () => {
  const Statement = [
    { Effect: "Allow", Principal: "*", Action: "s3:GetObject", Resource: "arn:aws:s3:::files/*" },
  ];
  const { put, raw } = await start({ bucket: { publicAccessBlock: false, policy: { Statement } } });
  await put("a");
  expect((await raw("GET", "/files/a")).outcome).toBe("200");
  expect((await raw("GET", "/files/a?response-content-type=text/html")).text).toContain(
    "Request specific response headers cannot be used for anonymous GET requests.",
  );
});

test("a document over the limit is not read to its end", async () => {
  const { raw } = await start({ auth: false });
  const answer = await raw("PUT", "/files?tagging", { body: Buffer.alloc(8 * MiB + 1, " ") });
  expect(answer.outcome).toBe("400 MaxMessageLengthExceeded");
});

test("one copy takes at most 5 GiB", async () => {
  const { app, put } = await start();
  await put("piece", Buffer.alloc(6 * MiB));
  // Copied parts share their source's bytes, so this takes no room.
  const repeat = async (source, key, times) => {
    const { UploadId } = await app.createMultipartUpload(at(key));
    const Parts = [];
    for (let PartNumber = 1; PartNumber <= times; PartNumber++) {
      const part = await app.uploadPartCopy(at(key, { UploadId, PartNumber, CopySource: `files/${source}` }));
      Parts.push({ PartNumber, ETag: part.CopyPartResult.ETag });
    }
    await app.completeMultipartUpload(at(key, { UploadId, MultipartUpload: { Parts } }));
  };
  await repeat("piece", "huge", 860);
  expect(await refused(app.copyObject(at("copy", { CopySource: "files/huge" })))).toContain(
    "400 InvalidRequest: The specified copy source is larger than the maximum allowable size",
  );
});
