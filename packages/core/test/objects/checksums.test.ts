import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { refusal } from "../support/local.js";
import { at, digest, MiB, outcome, start, uploadParts } from "./support.js";

const TEXT = "123456789";
const base64 = (hex) => Buffer.from(hex, "hex").toString("base64");
const OF_TEXT = {
  CRC32: base64("cbf43926"),
  CRC32C: base64("e3069283"),
  CRC64NVME: base64("ae8b14860a799888"),
  MD5: digest("md5", TEXT),
  SHA1: digest("sha1", TEXT),
  SHA256: digest("sha256", TEXT),
  SHA512: digest("sha512", TEXT),
};
const ENABLED = { ChecksumMode: "ENABLED" };
const unchecked = {
  client: { requestChecksumCalculation: "WHEN_REQUIRED", responseChecksumValidation: "WHEN_REQUIRED" },
};
const bodies = [Buffer.alloc(5 * MiB, "abc"), Buffer.from("tail")];

test.each(Object.entries(OF_TEXT))(
  "%s is verified, stored and sent when asked for",
  async (algorithm, value) => {
    const { app, put, text } = await start(unchecked);
    const sum = { [`Checksum${algorithm}`]: value };
    expect(await put("a", TEXT, sum)).toMatchObject(sum);
    expect(await outcome(put("a", "other", sum))).toBe("400 BadDigest");
    expect(await outcome(put("a", "other", { [`Checksum${algorithm}`]: "bad" }))).toBe("400 InvalidRequest");
    expect(await text("a")).toBe(TEXT);
    expect(await app.headObject(at("a", ENABLED))).toMatchObject({ ...sum, ChecksumType: "FULL_OBJECT" });
    expect(await app.headObject(at("a"))).not.toMatchObject(sum);
    expect(await app.headObject(at("a", { ...ENABLED, Range: "bytes=0-3" }))).not.toMatchObject(sum);
  },
);

test("a checksum may come in a trailer", async () => {
  const { put, raw, keys } = await start({ auth: false });
  const stream = Readable.from([Buffer.from(TEXT)]);
  expect((await put("a", stream, { ContentLength: 9, ChecksumAlgorithm: "CRC32C" })).ChecksumCRC32C).toBe(
    OF_TEXT.CRC32C,
  );
  const headers = {
    "x-amz-content-sha256": "STREAMING-UNSIGNED-PAYLOAD-TRAILER",
    "x-amz-decoded-content-length": "1",
    "x-amz-trailer": "x-amz-checksum-crc32",
  };
  const body = `1\r\nx\r\n0\r\nx-amz-checksum-crc32:${OF_TEXT.CRC32}\r\n\r\n`;
  expect((await raw("PUT", "/files/b", { headers, body })).outcome).toBe("400 BadDigest");
  expect(await keys()).toEqual(["a"]);
});

test("claims that S3 refuses", async () => {
  const { put, raw } = await start({ auth: false, ...unchecked });
  expect(await outcome(put("a", TEXT, { ContentMD5: OF_TEXT.MD5 }))).toBe("200");
  expect(await outcome(put("a", "other", { ContentMD5: OF_TEXT.MD5 }))).toBe("400 BadDigest");
  expect(await outcome(put("a", TEXT, { ChecksumCRC32: OF_TEXT.CRC32, ChecksumSHA1: OF_TEXT.SHA1 }))).toBe(
    "400 InvalidRequest",
  );
  expect((await refusal(put("a", TEXT, { ChecksumXXHASH64: "AAAAAAAAAAA=" }))).message).toBe(
    "Bento does not implement the header x-amz-checksum-xxhash64.",
  );
  expect(
    (await raw("PUT", "/files/a", { headers: { "x-amz-sdk-checksum-algorithm": "CRC32" } })).outcome,
  ).toBe("400 InvalidRequest");
  expect(
    (await raw("POST", "/files?delete", { body: "<Delete><Object><Key>a</Key></Object></Delete>" })).outcome,
  ).toBe("400 InvalidRequest");
});

test("with no checksum sent, an object has a CRC64NVME, however it was made", async () => {
  const { app, put, engine } = await start(unchecked);
  expect((await put("small", TEXT)).ChecksumCRC64NVME).toBe(OF_TEXT.CRC64NVME);
  await engine.command("seed", { source: { buckets: { files: { objects: { seeded: TEXT } } } } });
  expect((await app.headObject(at("seeded", ENABLED))).ChecksumCRC64NVME).toBe(OF_TEXT.CRC64NVME);
  const large = [Buffer.alloc(9 * MiB, "abc"), Buffer.from("tail")];
  const { ChecksumCRC64NVME } = await put("by-sdk", Buffer.concat(large), { ChecksumAlgorithm: "CRC64NVME" });
  await put("large", Buffer.concat(large));
  await app.completeMultipartUpload(await uploadParts(app, "parts", large));
  for (const key of ["large", "parts"])
    expect(await app.headObject(at(key, ENABLED))).toMatchObject({
      ChecksumCRC64NVME,
      ChecksumType: "FULL_OBJECT",
    });
});

test("a composite checksum is that of the parts' checksums", async () => {
  const { app } = await start();
  const input = await uploadParts(app, "big", bodies, { ChecksumAlgorithm: "SHA1" });
  const ChecksumSHA1 = `${digest("sha1", Buffer.from(bodies.map((body) => digest("sha1", body, "hex")).join(""), "hex"))}-2`;
  const { Parts } = input.MultipartUpload;
  const complete = (more) => app.completeMultipartUpload({ ...input, ...more });
  expect(
    await outcome(
      complete({ MultipartUpload: { Parts: Parts.map(({ PartNumber, ETag }) => ({ PartNumber, ETag })) } }),
    ),
  ).toBe("400 InvalidRequest");
  expect(
    await outcome(complete({ MultipartUpload: { Parts: [{ ...Parts[0], ChecksumSHA1: OF_TEXT.SHA1 }] } })),
  ).toBe("400 InvalidPart");
  const inAnother = { PartNumber: 1, ETag: Parts[0].ETag, ChecksumSHA256: OF_TEXT.SHA256 };
  expect(await outcome(complete({ MultipartUpload: { Parts: [inAnother] } }))).toBe("400 BadDigest");
  expect(await outcome(complete({ MultipartUpload: { Parts: [Parts[1]] } }))).toBe("400 InvalidPartOrder");
  expect(await outcome(complete({ ChecksumSHA1: OF_TEXT.SHA1 }))).toBe("400 BadDigest");
  expect(await outcome(complete({ ChecksumType: "FULL_OBJECT" }))).toBe("400 InvalidRequest");
  // The SDK's own default, CRC32, is not the upload's algorithm.
  expect(
    await outcome(app.uploadPart(at("big", { UploadId: input.UploadId, PartNumber: 3, Body: "x" }))),
  ).toBe("400 InvalidRequest");
  expect(await complete({ ChecksumSHA1 })).toMatchObject({ ChecksumSHA1, ChecksumType: "COMPOSITE" });
  expect((await app.headObject(at("big", ENABLED))).ChecksumSHA1).toBe(ChecksumSHA1);
  expect((await app.headObject(at("big", { ...ENABLED, PartNumber: 2 }))).ChecksumSHA1).toBe(
    Parts[1].ChecksumSHA1,
  );
});

test.each(["CRC32", "CRC32C", "CRC64NVME"])(
  "a full-object %s is that of all the bytes",
  async (ChecksumAlgorithm) => {
    const { app, put } = await start();
    const member = `Checksum${ChecksumAlgorithm}`;
    const whole = { [member]: (await put("whole", Buffer.concat(bodies), { ChecksumAlgorithm }))[member] };
    const ChecksumType = "FULL_OBJECT";
    const input = {
      ...(await uploadParts(app, "big", bodies, { ChecksumAlgorithm, ChecksumType })),
      ChecksumType,
    };
    expect(
      await outcome(app.completeMultipartUpload({ ...input, [member]: OF_TEXT[ChecksumAlgorithm] })),
    ).toBe("400 BadDigest");
    expect(await app.completeMultipartUpload({ ...input, ...whole })).toMatchObject({
      ...whole,
      ChecksumType: "FULL_OBJECT",
    });
  },
);

test("an upload's algorithm must suit its type", async () => {
  const { app } = await start();
  const create = (ChecksumAlgorithm, ChecksumType) =>
    outcome(app.createMultipartUpload(at("a", { ChecksumAlgorithm, ChecksumType })));
  expect(await create("SHA256", "FULL_OBJECT")).toBe("400 InvalidRequest");
  expect(await create("CRC64NVME", "COMPOSITE")).toBe("400 InvalidRequest");
  expect(await create(undefined, "COMPOSITE")).toBe("400 InvalidRequest");
  expect(await create("XXHASH3")).toBe("501 NotImplemented");
});

test("a body large enough to be hashed on another thread has its MD5 as ETag, and is checked", async () => {
  const { put } = await start(unchecked);
  const body = Buffer.alloc(17 * MiB + 1, "abc");
  const ContentMD5 = digest("md5", body);
  const { ETag } = await put("a", body, { ContentMD5 });
  expect(ETag).toBe(`"${Buffer.from(ContentMD5, "base64").toString("hex")}"`);
  expect(await outcome(put("a", body.subarray(1), { ContentMD5 }))).toBe("400 BadDigest");
});

test("an upload that named no algorithm drops an older one's checksum, and refuses a newer one's", async () => {
  const { app } = await start();
  const input = await uploadParts(app, "a", ["other bytes"]);
  const complete = (more) => app.completeMultipartUpload({ ...input, ...more });
  expect(await outcome(complete({ ChecksumSHA512: digest("sha512", TEXT) }))).toBe("400 InvalidRequest");
  await complete({ ChecksumSHA256: OF_TEXT.SHA256 });
  const { ChecksumSHA256, ChecksumCRC64NVME } = await app.headObject(at("a", ENABLED));
  expect([ChecksumSHA256, ChecksumCRC64NVME]).toEqual([undefined, expect.any(String)]);
});
