import assert from "node:assert/strict";
import { PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { before, describe, s3, test } from "@bento/core/node-test";

const upload = (Key) => new S3Client({}).send(new PutObjectCommand({ Bucket: "posters", Key, Body: "PNG" }));
const posters = s3.createBucket("posters");

describe("with one poster", () => {
  before(() => upload("jaws.png"));

  test("stores another", async () => {
    await upload("alien.png");
    assert.deepEqual(posters.list(), ["alien.png", "jaws.png"]);
  });

  test("starts from the baseline again", () => {
    assert.deepEqual(posters.list(), ["jaws.png"]);
  });
});
