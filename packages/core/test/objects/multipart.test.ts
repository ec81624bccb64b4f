import { expect, test, vi } from "vitest";
import { Bodies } from "../../src/store/bodies.js";
import { at, Bucket, digest, hint, MiB, outcome, start, uploadParts } from "./support.js";

const five = Buffer.alloc(5 * MiB, "abc");

test("an upload takes gaps and resent parts, and its description from its creation", async () => {
  const { app, bytes, keys } = await start();
  const { UploadId } = await app.createMultipartUpload(
    at("big", { ContentType: "video/mp4", Metadata: { a: "1" }, Tagging: "t=1" }),
  );
  const send = async (PartNumber, Body) => ({
    PartNumber,
    ETag: (await app.uploadPart(at("big", { UploadId, PartNumber, Body }))).ETag,
  });
  await send(10_000, "replaced");
  await send(5, "left out");
  const Parts = [await send(3, five), await send(10_000, "tail")];
  expect(await keys()).toEqual([]);
  expect(await app.listParts(at("big", { UploadId, MaxParts: 1, PartNumberMarker: "3" }))).toMatchObject({
    Parts: [{ PartNumber: 5, Size: 8 }],
    IsTruncated: true,
    NextPartNumberMarker: "5",
  });
  const complete = () => app.completeMultipartUpload(at("big", { UploadId, MultipartUpload: { Parts } }));
  const ETag = `"${digest("md5", Buffer.from(digest("md5", five, "hex") + digest("md5", "tail", "hex"), "hex"), "hex")}-2"`;
  expect(await complete()).toMatchObject({ ETag, Bucket, Key: "big" });
  expect(await app.headObject(at("big"))).toMatchObject({
    ETag,
    ContentType: "video/mp4",
    Metadata: { a: "1" },
    TagCount: 1,
  });

  expect((await complete()).ETag).toBe(ETag);
  expect(await outcome(app.abortMultipartUpload(at("big", { UploadId })))).toBe("204");
  expect(await outcome(app.listParts(at("big", { UploadId })))).toBe("404 NoSuchUpload");
  expect((await bytes("big")).equals(Buffer.concat([five, Buffer.from("tail")]))).toBe(true);
});

test("completing an upload reads none of its bytes", async () => {
  const { app } = await start();
  const input = await uploadParts(app, "big", [five, five], { ChecksumAlgorithm: "CRC64NVME" });
  const reads = [vi.spyOn(Bodies.prototype, "chunks"), vi.spyOn(Bodies.prototype, "stream")];
  const count = () => reads.flatMap(({ mock }) => mock.calls).length;
  expect((await app.completeMultipartUpload(input)).ChecksumCRC64NVME).toHaveLength(12);
  expect(count()).toBe(0);
  await (await app.getObject(at("big", { Range: "bytes=0-0" }))).Body.transformToString();
  expect(count()).toBe(1);
  vi.restoreAllMocks();
});

test("a refused completion leaves the upload as it was", async () => {
  const { app, text } = await start();
  const input = await uploadParts(app, "big", ["one", "two"]);
  const [one, two] = input.MultipartUpload.Parts;
  const complete = (Parts, more) =>
    app.completeMultipartUpload({ ...input, MultipartUpload: Parts && { Parts }, ...more });
  expect(await outcome(complete([one, two]))).toBe("400 EntityTooSmall");
  expect(await hint(complete([one, two]))).toBe(
    "Every part but the last needs 5 MiB (5242880 bytes), and part 1 has 3.",
  );
  expect(await outcome(complete([two, one]))).toBe("400 InvalidPartOrder");
  expect(await outcome(complete([one, one]))).toBe("400 InvalidPartOrder");
  expect(await outcome(complete([{ ...one, ETag: two.ETag }]))).toBe("400 InvalidPart");
  expect(await outcome(complete([{ ...one, PartNumber: 3 }]))).toBe("400 InvalidPart");
  expect(await outcome(complete([]))).toBe("400 MalformedXML");
  expect(await outcome(complete(undefined))).toBe("400 InvalidRequest");
  expect(await outcome(complete([two], { MpuObjectSize: 4 }))).toBe("400 InvalidRequest");
  expect(await outcome(complete([two], { Key: "other" }))).toBe("404 NoSuchUpload");
  for (const PartNumber of [0, 10_001]) {
    expect(
      await outcome(app.uploadPart(at("big", { UploadId: input.UploadId, PartNumber, Body: "x" }))),
    ).toBe("400 InvalidArgument");
  }
  expect((await complete([two], { MpuObjectSize: 3 })).ETag).toMatch(/-1"$/);
  expect(await text("big")).toBe("two");
});

test("a part can be a range of another object", async () => {
  const { app, put, text } = await start();
  await put("ten", "0123456789");
  const { UploadId } = await app.createMultipartUpload(at("cut"));
  const copy = (CopySourceRange) =>
    app.uploadPartCopy(at("cut", { UploadId, PartNumber: 1, CopySource: "files/ten", CopySourceRange }));
  for (const range of ["bytes=2-", "bytes=-2", "2-4", "bytes=4-2", "bytes=2-10"])
    expect(await outcome(copy(range))).toBe("400 InvalidArgument");
  expect(await outcome(copy("bytes=10-11"))).toBe("400 InvalidRequest");
  const { ETag } = (await copy("bytes=2-4")).CopyPartResult;
  await app.deleteObject(at("ten"));
  await app.completeMultipartUpload(
    at("cut", { UploadId, MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] } }),
  );
  expect([ETag, await text("cut")]).toEqual([`"${digest("md5", "234", "hex")}"`, "234"]);
});

test("uploads are listed by key and age, and can be aborted while paging", async () => {
  const { app } = await start();
  const ids = [];
  for (const key of ["a", "a", "a", "b/1", "b/2"])
    ids.push((await app.createMultipartUpload(at(key))).UploadId);
  expect((await app.listMultipartUploads({ Bucket, Delimiter: "/" })).CommonPrefixes).toEqual([
    { Prefix: "b/" },
  ]);
  const seen = [];
  for (let page = { IsTruncated: true }; page.IsTruncated; ) {
    page = await app.listMultipartUploads({
      Bucket,
      MaxUploads: 2,
      KeyMarker: page.NextKeyMarker,
      UploadIdMarker: page.NextUploadIdMarker,
    });
    for (const { Key, UploadId } of page.Uploads) {
      seen.push(UploadId);
      await app.abortMultipartUpload(at(Key, { UploadId }));
    }
  }
  expect(seen).toEqual(ids);
  expect(await outcome(app.abortMultipartUpload(at("a", { UploadId: ids[0] })))).toBe("404 NoSuchUpload");
});

test("the object is dated from the start of its upload", async () => {
  const { app, advance } = await start();
  const input = await uploadParts(app, "a", ["part"]);
  const [{ Initiated }] = (await app.listMultipartUploads({ Bucket })).Uploads;
  await advance("2d");
  await app.completeMultipartUpload(input);
  expect((await app.headObject(at("a"))).LastModified).toEqual(Initiated);
});
