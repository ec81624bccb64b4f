import { PassThrough } from "node:stream";
import { expect, test, vi } from "vitest";
import { at, Bucket, digest, hint, outcome, start, uploadParts } from "./support.js";

const fifty = (make) => Promise.all(Array.from({ length: 50 }, (_, i) => make(i)));
const winners = (outcomes) => outcomes.flatMap((result, i) => (result.startsWith("20") ? [i] : []));

test("exactly one of 50 racing puts wins, though all began before any ended", async () => {
  const { engine, put, text } = await start();
  const handled = vi.spyOn(engine, "handle");
  const streams = await fifty(() => new PassThrough());
  const racing = fifty((i) => outcome(put("lock", streams[i], { IfNoneMatch: "*", ContentLength: 8194 })));
  const head = "#".repeat(8192);
  for (const stream of streams) stream.write(head);
  await vi.waitFor(() => expect(handled).toHaveBeenCalledTimes(50), 20_000);
  for (const [i, stream] of streams.entries()) stream.end(String(i).padStart(2, "0"));
  const outcomes = await racing;
  expect(outcomes.filter((result) => result === "412 PreconditionFailed")).toHaveLength(49);
  expect(await text("lock")).toBe(`${head}${String(winners(outcomes)[0]).padStart(2, "0")}`);
});

test("exactly one of 50 racing updates, copies, completions or deletes wins", async () => {
  const { app, put } = await start();
  const { ETag: IfMatch } = await put("a");
  expect(winners(await fifty((i) => outcome(put("a", `${i}`, { IfMatch }))))).toHaveLength(1);
  expect(
    winners(await fifty(() => outcome(app.copyObject(at("b", { CopySource: "files/a", IfNoneMatch: "*" }))))),
  ).toHaveLength(1);
  const uploads = await fifty((i) => uploadParts(app, "c", [`${i}`]));
  expect(
    winners(await fifty((i) => outcome(app.completeMultipartUpload({ ...uploads[i], IfNoneMatch: "*" })))),
  ).toHaveLength(1);
  expect(winners(await fifty(() => outcome(app.deleteObject(at("c", { IfMatch: "*" })))))).toHaveLength(1);
});

test("conditions on a write or a delete", async () => {
  const { app, put, keys } = await start({ bucket: { versioning: true } });
  const { ETag } = await put("a");
  expect(await outcome(put("missing", "x", { IfMatch: ETag }))).toBe("404 NoSuchKey");
  expect(await outcome(put("a", "x", { IfNoneMatch: ETag }))).toBe("501 NotImplemented");
  expect(await outcome(put("a", "x", { IfMatch: "*" }))).toBe("501 NotImplemented");
  expect(await outcome(app.deleteObject(at("a", { IfMatch: '"other"' })))).toBe("412 PreconditionFailed");
  expect(await outcome(app.deleteObject(at("a", { IfMatchSize: 1 })))).toBe("501 NotImplemented");
  expect(await outcome(app.deleteObject(at("a", { IfMatch: ETag })))).toBe("204");
  expect(await outcome(put("a", "x", { IfMatch: ETag }))).toBe("404 NoSuchKey");
  expect(await outcome(put("a", "x", { IfNoneMatch: "*" }))).toBe("200");
  expect(await keys()).toEqual(["a"]);
});

test("DeleteObjects answers for each key", async () => {
  const { app, put, keys } = await start();
  for (const key of ["a", "b", " c\n"]) await put(key);
  const remove = (Objects, Quiet) => app.deleteObjects({ Bucket, Delete: { Objects, Quiet } });
  expect(await remove([{ Key: "a" }, { Key: "missing" }, { Key: "b", ETag: "other" }])).toMatchObject({
    Deleted: [{ Key: "a" }, { Key: "missing" }],
    Errors: [{ Key: "b", Code: "PreconditionFailed" }],
  });
  expect((await remove([{ Key: " c\n" }], true)).Deleted).toBeUndefined();
  expect(await hint(remove([]))).toBe(
    "DeleteObjects needs at least one key. Skip the call when the list is empty.",
  );
  expect(await outcome(remove(Array(1001).fill({ Key: "b" })))).toBe("400 MalformedXML");
  expect(await keys()).toEqual(["b"]);
});

test("a copy takes metadata and tags by their own directives, and never the storage class", async () => {
  const { app, put, text } = await start();
  await put("é +?.txt", "body", {
    ContentType: "text/plain",
    Metadata: { a: "1" },
    Tagging: "t=1",
    StorageClass: "STANDARD_IA",
  });
  const CopySource = `/files/${encodeURIComponent("é +?.txt")}`;
  const copy = async (more) => {
    await app.copyObject(at("copy", { CopySource, Metadata: { b: "2" }, Tagging: "u=2", ...more }));
    const { ContentType, Metadata, StorageClass } = await app.headObject(at("copy"));
    return [ContentType, Metadata, StorageClass, (await app.getObjectTagging(at("copy"))).TagSet[0].Key];
  };
  expect(await copy({})).toEqual(["text/plain", { a: "1" }, undefined, "t"]);
  expect(await copy({ MetadataDirective: "REPLACE" })).toEqual([
    "binary/octet-stream",
    { b: "2" },
    undefined,
    "t",
  ]);
  expect(await copy({ TaggingDirective: "REPLACE" })).toEqual(["text/plain", { a: "1" }, undefined, "u"]);
  await app.deleteObject(at("é +?.txt"));
  expect(await text("copy")).toBe("body");
});

test("a copy of an object in parts is one piece", async () => {
  const { app } = await start();
  await app.completeMultipartUpload(
    await uploadParts(app, "parts", ["abc"], { ChecksumAlgorithm: "SHA256" }),
  );
  expect((await app.copyObject(at("copy", { CopySource: "files/parts" }))).CopyObjectResult).toMatchObject({
    ETag: `"${digest("md5", "abc", "hex")}"`,
    ChecksumSHA256: digest("sha256", "abc"),
    ChecksumType: "FULL_OBJECT",
  });
});

test("copies that S3 refuses", async () => {
  const { app, put } = await start();
  const { ETag } = await put("a");
  const cases = [
    [{ Key: "a" }, "400 InvalidRequest"],
    [{ Key: "a", MetadataDirective: "REPLACE" }, "200"],
    [{ MetadataDirective: "MERGE" }, "400 InvalidArgument"],
    [{ CopySourceIfNoneMatch: ETag }, "412 PreconditionFailed"],
    [{ CopySourceIfMatch: "other" }, "412 PreconditionFailed"],
    [{ CopySource: "a" }, "400 InvalidArgument"],
    [{ CopySource: "files/100%" }, "400 InvalidArgument"],
    [{ CopySource: "files/missing" }, "404 NoSuchKey"],
    [{ CopySource: "nowhere/a" }, "404 NoSuchBucket"],
  ];
  for (const [more, expected] of cases) {
    expect([more, await outcome(app.copyObject(at("b", { CopySource: "files/a", ...more })))]).toEqual([
      more,
      expected,
    ]);
  }
});

test("tags follow S3's limits", async () => {
  const { app, put } = await start();
  await put("a", "x", { Tagging: "caf%C3%A9=a+b&__proto__=1&bare" });
  expect((await app.getObjectTagging(at("a"))).TagSet).toEqual([
    { Key: "__proto__", Value: "1" },
    { Key: "bare", Value: "" },
    { Key: "café", Value: "a b" },
  ]);
  expect((await app.headObject(at("a"))).TagCount).toBe(3);
  const tag = (...pairs) =>
    app.putObjectTagging(at("a", { Tagging: { TagSet: pairs.map(([Key, Value]) => ({ Key, Value })) } }));
  expect(await outcome(tag(["k".repeat(128), "v".repeat(256)]))).toBe("200");
  for (const pairs of [
    [["k".repeat(129), ""]],
    [["k", "v".repeat(257)]],
    [["aws:k", ""]],
    [["", "v"]],
    [
      ["k", "1"],
      ["k", "2"],
    ],
  ]) {
    expect(await outcome(tag(...pairs))).toBe("400 InvalidTag");
  }
  expect(await hint(tag(["k", "a,b"]))).toBe(
    'The tag "k" has ",". Tags take only letters, digits, spaces and + - = . _ : / @',
  );
  expect(await outcome(tag(...Array.from({ length: 11 }, (_, i) => [`k${i}`, ""])))).toBe("400 BadRequest");
  expect(await outcome(put("b", "x", { Tagging: "k=1&k=2" }))).toBe("400 InvalidArgument");
  await app.deleteObjectTagging(at("a"));
  expect((await app.getObjectTagging(at("a"))).TagSet).toEqual([]);
});
