import assert from "node:assert/strict";
import { PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { s3, test } from "./bento.mjs";

const posters = s3.createBucket("posters");

test("stores the poster", async () => {
  await new S3Client({}).send(new PutObjectCommand({ Bucket: "posters", Key: "alien.png", Body: "PNG" }));
  assert.deepEqual(posters.list(), ["alien.png"]);
});

test("starts afresh", () => {
  assert.deepEqual(posters.list(), []);
});
