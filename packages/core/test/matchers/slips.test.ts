import { PutObjectCommand } from "@aws-sdk/client-s3";
import { GetVectorsCommand } from "@aws-sdk/client-s3vectors";
import { beforeEach, expect, test } from "vitest";
import { misuse, startHandle } from "./setup.js";

const s3 = await startHandle();
const posters = s3.bucket("posters");
const colours = s3.index("colours");

beforeEach(async () => {
  s3.createBucket("posters");
  s3.createIndex("media/colours", { dimension: 2 }).put({ key: "red", vector: [1, 0], metadata: { n: 2 } });
  await s3.client.send(
    new PutObjectCommand({ Bucket: "posters", Key: "a.png", Body: "x", ContentType: "image/png" }),
  );
});

test.each([
  ["PutObject", { bucket: "postres" }, 'There is no bucket "postres". Did you mean "posters"?'],
  ["QueryVectors", { index: "colors" }, 'There is no index "colors". Closest: media/colours.'],
  [
    "PutObject",
    { index: "colours" },
    'could never match, since PutObject names no index. Leave "index" out.',
  ],
  ["ListObjectsV2", { key: /png/ }, "could never match, since ListObjectsV2 names no key."],
  ["PutObject", { error: "Slowdown" }, 'knows no error "Slowdown". Did you mean "SlowDown"?'],
  ["PutObject", { input: { contentType: "image/png" } }, 'member "contentType". Did you mean "ContentType"?'],
  ["PutObject", { input: { Body: "x" } }, 'cannot check "Body", which the log does not keep.'],
])("toHaveReceived(%s, %j) is a slip", (operation, expected, message) => {
  expect(misuse(s3, (it) => it.toHaveReceived(operation, expected))).toContain(message);
});

test("toHaveReceived may ask about what exists and was left alone, or was never made", () => {
  expect(s3).not.toHaveReceived("DeleteObject", { bucket: "posters", key: "a.png" });
  expect(s3).not.toHaveReceived("QueryVectors", { bucket: "media", index: "colours" });
  expect(s3).not.toHaveReceived("CreateBucket", { bucket: "other" });
  expect(s3).not.toHaveReceived("PutObject", { error: "SlowDown", input: { ACL: "public-read" } });
});

test("toHaveReceived takes the names that messages print, and ARNs", async () => {
  await s3.vectorsClient.send(new GetVectorsCommand({ indexArn: colours.arn, keys: ["red"] }));
  expect(s3).toHaveReceived("PutObject", { key: "posters/a.png" });
  expect(s3).not.toHaveReceived("PutObject", { bucket: "posters", key: "posters/a.png" });
  expect(s3).toHaveReceived("GetVectors", { index: colours.arn });
  expect(s3).toHaveReceived("GetVectors", { key: "media/colours/red" });
});

test("an argument too many is refused", () => {
  expect(misuse(posters, (it) => it.toHaveObjectCount(1, {}, { prefix: "b" }))).toBe(
    '[bento] toHaveObjectCount() was given an argument too many, { prefix: "b" }. Remove it.',
  );
  expect(misuse(s3, (it) => it.toHaveBucket("posters", { versioning: true }))).toContain("too many");
  expect(misuse(s3, (it) => it.toHaveObject("posters/a.png", {}, { size: 2 }))).toContain("too many");
  expect(() => colours.delete("red", "blue")).toThrow(
    "index.delete() was given an argument too many. Give one key, or an array of them.",
  );
  expect(() => colours.count({ filter: { n: 1 } })).toThrow("It counts every vector");
  expect(() => posters.text("a.png", { versionId: "1" })).toThrow("for a version or a range, use s3.client.");
  expect(() => posters.list(new Map([["prefix", "b"]]))).toThrow("takes an object with any of: prefix.");
  expect(posters.list().map(posters.text)).toEqual(["x"]);
});

test("a value that nothing could have is refused", () => {
  expect(misuse(s3, (it) => it.toHaveIndex("colours", { metric: "cosin" }))).toContain(
    'takes one of cosine, euclidean as "metric"',
  );
  expect(misuse(posters, (it) => it.toHaveObject("a.png", { storageClass: "standard" }))).toContain(
    "one of STANDARD,",
  );
  expect(misuse(colours, (it) => it.toHaveVector("red", { metadata: { n: { $gt: 1 } } }))).toContain(
    "takes an object of strings, numbers, booleans and lists",
  );
  expect(misuse(s3, (it) => it.toHaveBucket("posters/a.png"))).toContain("use toHaveObject()");
  expect(misuse(posters, (it) => it.toHaveObject("posters/a.png"))).toContain(
    'on a bucket takes a key, so write "a.png".',
  );
});

test("an ETag matches with or without its quotes", () => {
  expect(posters).toHaveObject("a.png", { etag: "9dd4e461268c8034f5c8564e155c67a6" });
  expect(posters).toHaveObject("a.png", { etag: '"9dd4e461268c8034f5c8564e155c67a6"' });
});
