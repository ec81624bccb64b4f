import { ListObjectsV2Command, PutObjectCommand } from "@aws-sdk/client-s3";
import { s3 } from "@bento/vitest";
import { beforeAll, describe, expect, inject, test } from "vitest";

s3.createBucket("files").write("file", "x");

describe("a block", () => {
  beforeAll(() => s3.client.send(new PutObjectCommand({ Bucket: "files", Key: "block", Body: "x" })));

  test("loses its server", async () => {
    s3.bucket("files").write("lost", "x");
    await fetch(inject("saboteur"));
    const isDown = () =>
      fetch(s3.endpoint).then(
        () => false,
        () => true,
      );
    await expect.poll(isDown, { timeout: 100_000 }).toBe(true);
  });

  test("gets a fresh one", async () => {
    const { Contents } = await s3.client.send(new ListObjectsV2Command({ Bucket: "files" }));
    expect(Contents.map(({ Key }) => Key)).toEqual(["block", "file"]);
    expect(s3).toHaveObject("files/block");
  });
});
