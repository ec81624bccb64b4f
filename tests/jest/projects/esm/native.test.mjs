import { PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { s3, seed } from "@bento/jest";
import { expect, test } from "@jest/globals";

seed({ buckets: { files: {} } });

test.each(["a", "b"])("stores %s alone", async (Key) => {
  expect(s3.client).toBeInstanceOf(S3Client);
  await new S3Client({}).send(new PutObjectCommand({ Bucket: "files", Key, Body: "text" }));
  expect(s3.bucket("files")).toHaveKeys([Key]);
});
