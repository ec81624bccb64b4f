import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { expect, onTestFinished, test } from "vitest";
import { refusal, startLocal } from "../support/local.js";

const index = { dataType: "float32", dimension: 2, distanceMetric: "cosine" };

async function start(names) {
  const { engine, config } = await startLocal();
  for (const name of names) await engine.command("index.create", { name, options: { dimension: 2 } });
  const client = new S3Vectors(config);
  onTestFinished(() => client.destroy());
  return client;
}

test("a vector bucket has at most 10,000 indexes", async () => {
  const client = await start([...Array.from({ length: 10_000 }, (_, n) => `full/index-${n}`), "other/one"]);
  await client.createIndex({ vectorBucketName: "other", indexName: "more", ...index });
  expect(
    await refusal(client.createIndex({ vectorBucketName: "full", indexName: "more", ...index })),
  ).toMatchObject({
    name: "ServiceQuotaExceededException",
    message: expect.stringContaining("The index quota has been reached"),
  });
});

test("an account has at most 10,000 vector buckets", async () => {
  const client = await start(Array.from({ length: 10_000 }, (_, n) => `bucket-${n}/one`));
  expect(await refusal(client.createVectorBucket({ vectorBucketName: "more" }))).toMatchObject({
    name: "ServiceQuotaExceededException",
    message: expect.stringContaining("The vector bucket quota has been reached"),
  });
});

test("a vector bucket's policy has at most 20 KiB", async () => {
  const client = await start(["media/one"]);
  const statement = { Effect: "Deny", Principal: "*", Action: "s3vectors:DeleteIndex", Resource: "*" };
  const policy = JSON.stringify({ Version: "2012-10-17", Statement: Array(300).fill(statement) });
  const error = await refusal(client.putVectorBucketPolicy({ vectorBucketName: "media", policy }));
  expect(error.name).toBe("ValidationException");
  expect(error.$response.headers["x-bento-hint"]).toContain("the limit is 20480");
});
