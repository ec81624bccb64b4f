// What clients other than the AWS SDK send or expect.
import { CreateBucketCommand, HeadBucketCommand } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { startLocal } from "../support/local.js";
import { Bucket, startWithBucket } from "./support.js";

test("s3cmd signs for the region US, and its bucket lands in us-east-1", async () => {
  const { s3 } = await startLocal({}, { region: "US" });
  const create = new CreateBucketCommand({ Bucket });
  // The SDK would name the region as the location constraint. s3cmd names none.
  create.middlewareStack.add((next) => (args) => next({ ...args, input: { Bucket } }), {
    step: "initialize",
    priority: "low",
  });
  await s3.send(create);
  expect((await s3.send(new HeadBucketCommand({ Bucket }))).BucketRegion).toBe("us-east-1");
});

test("PutBucketTagging answers 204, as AWS does, although minio expects the model's 200", async () => {
  const { client } = await startWithBucket();
  const reply = await client.putBucketTagging({ Bucket, Tagging: { TagSet: [{ Key: "a", Value: "b" }] } });
  expect(reply.$metadata.httpStatusCode).toBe(204);
});
