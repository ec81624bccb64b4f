import { paginateListObjectsV2 } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { Bucket, outcome, start } from "./support.js";

async function withKeys(all, options) {
  const server = await start(options);
  await server.engine.command("seed", {
    source: { buckets: { files: { objects: Object.fromEntries(all.map((key) => [key, "x"])) } } },
  });
  return server;
}

const namesOf = ({ Contents = [], CommonPrefixes = [] }) => [
  ...Contents.map(({ Key }) => Key),
  ...CommonPrefixes.map(({ Prefix }) => Prefix),
];

async function pagesOf(client, input, pageSize) {
  const pages = [];
  for await (const page of paginateListObjectsV2(
    { client, pageSize, stopOnSameToken: true },
    { Bucket, ...input },
  ))
    pages.push(namesOf(page));
  return pages;
}

test("keys come in the order of their UTF-8 bytes", async () => {
  const all = ["Z", "a", "a b", "a\r\nb", "é", "\uff5e", "😀"].sort((a, b) =>
    Buffer.compare(Buffer.from(a), Buffer.from(b)),
  );
  expect(all.slice(-2)).toEqual(["\uff5e", "😀"]);
  expect(await (await withKeys(all.toReversed())).keys()).toEqual(all);
});

test("a common prefix counts once and is never repeated", async () => {
  const { app } = await withKeys(["a", "b/1", "b/2", "b/😀", "c--1", "c--2", "d/1"]);
  expect(await pagesOf(app, { Delimiter: "/" }, 2)).toEqual([["a", "b/"], ["c--1", "c--2"], ["d/"]]);
  expect(await pagesOf(app, { Delimiter: "--", Prefix: "c" })).toEqual([["c--"]]);
  expect((await app.listObjectsV2({ Bucket, Delimiter: "/" })).KeyCount).toBe(5);
  expect(namesOf(await app.listObjectsV2({ Bucket, Delimiter: "/", StartAfter: "b/1" }))).toEqual([
    "c--1",
    "c--2",
    "d/",
  ]);
});

test("a page holds 1,000 keys at most", async () => {
  const { app } = await withKeys(Array.from({ length: 1001 }, (_, i) => `k${i}`));
  expect((await pagesOf(app, {}, 5000)).map((page) => page.length)).toEqual([1000, 1]);
  expect(await app.listObjectsV2({ Bucket, MaxKeys: 0 })).toMatchObject({ KeyCount: 0, IsTruncated: false });
});

test("v1 sends NextMarker only with a delimiter, and v2 an owner only when asked", async () => {
  const { app } = await withKeys(["a/1", "b", "c"]);
  const plain = await app.listObjects({ Bucket, MaxKeys: 1 });
  expect([plain.IsTruncated, plain.NextMarker, typeof plain.Contents[0].Owner.ID]).toEqual([
    true,
    undefined,
    "string",
  ]);
  expect((await app.listObjects({ Bucket, MaxKeys: 1, Delimiter: "/" })).NextMarker).toBe("a/");
  expect(namesOf(await app.listObjects({ Bucket, Marker: "a/", Delimiter: "/" }))).toEqual(["b", "c"]);
  const first = await app.listObjectsV2({ Bucket, MaxKeys: 1 });
  expect(first.Contents[0].Owner).toBeUndefined();
  const rest = await app.listObjectsV2({
    Bucket,
    ContinuationToken: first.NextContinuationToken,
    StartAfter: "b",
    FetchOwner: true,
  });
  expect(rest.Contents).toMatchObject([
    { Key: "b", Owner: plain.Contents[0].Owner, Size: 1, StorageClass: "STANDARD" },
    { Key: "c" },
  ]);
});

test("encoding-type=url encodes as a form does, but for slashes", async () => {
  const { app } = await withKeys(["a b/c+d\u0001", "a b/é f/g"]);
  const page = await app.listObjectsV2({
    Bucket,
    EncodingType: "url",
    Prefix: "a b/",
    Delimiter: "/",
    StartAfter: "a +",
  });
  expect(namesOf(page)).toEqual(["a+b/c%2Bd%01", "a+b/%C3%A9+f/"]);
  expect(page).toMatchObject({ Prefix: "a+b/", Delimiter: "/", StartAfter: "a+%2B", EncodingType: "url" });
});

test("bad parameters are refused", async () => {
  const { app } = await start();
  for (const input of [
    { MaxKeys: "many" },
    { MaxKeys: -1 },
    { ContinuationToken: "" },
    { ContinuationToken: "a.txt" },
    { EncodingType: "base64" },
  ]) {
    expect([input, await outcome(app.listObjectsV2({ Bucket, ...input }))]).toEqual([
      input,
      "400 InvalidArgument",
    ]);
  }
});

test("under chaos, pages are short or empty, and paging still finds everything", async () => {
  const all = ["a", "b", "c", "d", "e"];
  const { app } = await withKeys(all, { chaos: 7 });
  const runs = [];
  for (let i = 0; i < 15; i++) runs.push(await pagesOf(app, {}));
  for (const pages of runs) expect(pages.flat()).toEqual(all);
  expect(runs.flat()).toContainEqual([]);
  expect(runs.some((pages) => pages.filter((page) => page.length > 0).length > 1)).toBe(true);
  // A v1 client goes on from the last key, so its pages are never empty.
  for (let i = 0; i < 15; i++) expect(namesOf(await app.listObjects({ Bucket }))[0]).toBe("a");
});
