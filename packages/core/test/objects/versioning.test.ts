import { expect, test } from "vitest";
import { refusal } from "../support/local.js";
import { at, Bucket, outcome, start } from "./support.js";

const versioned = { bucket: { versioning: true } };

test("a bucket that was never versioned sends no id, and lists null", async () => {
  const { app, put } = await start();
  expect((await put("a")).VersionId).toBeUndefined();
  expect((await app.headObject(at("a"))).VersionId).toBeUndefined();
  expect((await app.listObjectVersions({ Bucket })).Versions).toMatchObject([
    { VersionId: "null", IsLatest: true },
  ]);
  expect(await outcome(app.deleteObject(at("missing")))).toBe("204");
});

test("a delete marker hides an object until it is removed", async () => {
  const { app, put, text, keys } = await start(versioned);
  const { VersionId: first } = await put("dir/a", "one");
  await put("dir/a", "two");
  const { VersionId, DeleteMarker } = await app.deleteObject(at("dir/a"));
  expect([DeleteMarker, await keys(), await text("dir/a", { VersionId: first })]).toEqual([true, [], "one"]);
  expect((await app.listObjectsV2({ Bucket, Delimiter: "/" })).KeyCount).toBe(0);
  const headers = { "x-amz-delete-marker": "true", "x-amz-version-id": VersionId };
  expect(await refusal(text("dir/a"))).toMatchObject({ name: "NoSuchKey", $response: { headers } });
  expect(await refusal(text("dir/a", { VersionId }))).toMatchObject({
    name: "MethodNotAllowed",
    $response: { headers: { ...headers, allow: "DELETE" } },
  });
  expect(await outcome(app.copyObject(at("b", { CopySource: `files/dir/a?versionId=${VersionId}` })))).toBe(
    "400 InvalidRequest",
  );
  expect(await app.deleteObject(at("dir/a", { VersionId }))).toMatchObject({ DeleteMarker: true, VersionId });
  expect(await text("dir/a")).toBe("two");
  expect(await outcome(app.getObject(at("dir/a", { VersionId })))).toBe("404 NoSuchVersion");
  expect(await outcome(app.getObject(at("dir/a", { VersionId: "3" })))).toBe("400 InvalidArgument");
  expect(
    (await app.copyObject(at("dir/a", { CopySource: `files/dir/a?versionId=${first}` }))).CopySourceVersionId,
  ).toBe(first);
  expect(await text("dir/a")).toBe("one");
});

test("a marker alone keeps a bucket from being deleted", async () => {
  const { app } = await start(versioned);
  await app.deleteObject(at("never-there"));
  expect(await outcome(app.deleteBucket({ Bucket }))).toBe("409 BucketNotEmpty");
});

test("while versioning is suspended, writes replace the null version", async () => {
  const { app, put } = await start(versioned);
  const { VersionId } = await put("a");
  await app.putBucketVersioning({ Bucket, VersioningConfiguration: { Status: "Suspended" } });
  await put("a");
  await put("a");
  expect((await app.listObjectVersions({ Bucket })).Versions).toMatchObject([
    { VersionId: "null" },
    { VersionId },
  ]);
  await app.deleteObject(at("a"));
  expect(await app.listObjectVersions({ Bucket })).toMatchObject({
    DeleteMarkers: [{ VersionId: "null", IsLatest: true }],
    Versions: [{ VersionId, IsLatest: false }],
  });
});

test("a bucket can be emptied page by page, though each marker names a deleted version", async () => {
  const { app, put } = await start(versioned);
  const ids = [];
  for (const key of ["b", "b", "a", "a", "a", "a", "a"]) ids.unshift((await put(key)).VersionId);
  const seen = [];
  for (let page = { IsTruncated: true }; page.IsTruncated; ) {
    page = await app.listObjectVersions({
      Bucket,
      MaxKeys: 2,
      KeyMarker: page.NextKeyMarker,
      VersionIdMarker: page.NextVersionIdMarker,
    });
    seen.push(...page.Versions.map(({ VersionId }) => VersionId));
    const { Key, VersionId } = page.Versions.at(-1);
    await app.deleteObjects({ Bucket, Delete: { Objects: [{ Key, VersionId }] } });
  }
  expect(seen).toEqual(ids);
  expect(await outcome(app.listObjectVersions({ Bucket, VersionIdMarker: ids[0] }))).toBe(
    "400 InvalidArgument",
  );
});

test("a key that DeleteObjects names twice is deleted and reported once", async () => {
  const { app, put } = await start(versioned);
  await put("a");
  const { Deleted } = await app.deleteObjects({ Bucket, Delete: { Objects: [{ Key: "a" }, { Key: "a" }] } });
  expect(Deleted).toHaveLength(1);
  expect((await app.listObjectVersions({ Bucket })).DeleteMarkers).toHaveLength(1);
});
