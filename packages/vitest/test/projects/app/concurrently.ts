import { PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { s3 } from "@bento/vitest";
import { test } from "vitest";

/** Two tests that overlap, so that a request which had lost its scope would be refused. */
export function writeConcurrently(title) {
  const client = new S3Client({});
  const [started, done] = [[], []];
  test.concurrent.for(["a", "b"])(`${title}: %s`, async (key, { expect }) => {
    const bothIn = (list) => expect.poll(() => list.length, { timeout: 100_000 }).toBe(2);
    started.push(key);
    await bothIn(started);
    await client
      .send(new PutObjectCommand({ Bucket: "files", Key: key, Body: key }))
      .finally(() => done.push(key));
    expect(await (await fetch(s3.bucket("files").presign(key))).text()).toBe(key);
    await bothIn(done);
    expect(s3.bucket("files").list()).toEqual([key]);
  });
}
