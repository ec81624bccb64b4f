// Most of these fail on purpose, for what their reports say.
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import {
  CreateBucketCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { s3 } from "@bento/vitest";
import { expect, test } from "vitest";

const client = new S3Client({});
const put = (Key, Bucket = "shared", sender = client) =>
  sender.send(new PutObjectCommand({ Bucket, Key, Body: "x" }));
let flusher;
let flushes = 0;

test("starts a flusher", async () => {
  flusher = setInterval(() => put("log.txt").catch(() => flushes++), 5);
  await client.send(new CreateBucketCommand({ Bucket: "memoised" }));
  await put("report.pdf");
});

test("counts on the flusher", async () => {
  for (const before = flushes; flushes < before + 30; ) await sleep(5);
  clearInterval(flusher);
  expect(s3).toHaveObject("shared/flushed.txt");
});

test("counts on the bucket", () => put("a", "memoised"));

test("counts on the object", () =>
  client.send(new GetObjectCommand({ Bucket: "shared", Key: "report.pdf" })));

test("counts on the object through the handle", () => s3.bucket("shared").text("report.pdf"));

test("has a client for another port", async () => {
  const other = createServer((_, response) => response.end()).unref();
  await once(other.listen(0, "127.0.0.1"), "listening");
  await put("a.txt", "shared", new S3Client({ endpoint: `http://127.0.0.1:${other.address().port}` }));
  expect(s3).toHaveObject("shared/a.txt");
});

test("parses a Location", async () => {
  new URL((await new Upload({ client, params: { Bucket: "shared", Key: "a", Body: "x" } }).done()).Location);
});

const withFixture = test.extend({
  file: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads this pattern
    async ({}, use) => {
      await put("fixture.txt");
      await use("fixture.txt");
      const { Contents } = await client.send(new ListObjectsV2Command({ Bucket: "shared" }));
      process.stdout.write(`The fixture's teardown sees ${Contents.map(({ Key }) => Key)}.\n`);
    },
    { scope: "file" },
  ],
});

withFixture("sets the fixture up", ({ file }) => expect(s3).toHaveObject(`shared/${file}`));

withFixture("counts on the fixture", ({ file }) =>
  client.send(new GetObjectCommand({ Bucket: "shared", Key: file })),
);
