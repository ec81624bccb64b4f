import { S3 } from "@aws-sdk/client-s3";
import { s3, seed } from "@bento/vitest";
import { expect, test } from "vitest";

const client = new S3({});

seed({ buckets: { reports: { objects: { "2026/jan.csv": "day,total\n1,42\n" } } } });

test("what a stub would have resolved with is seeded instead", async () => {
  const { Body } = await client.getObject({ Bucket: "reports", Key: "2026/jan.csv" });
  expect(await Body?.transformToString()).toContain("1,42");
});

test("what a stub would have rejected with is a fault, or really missing", async () => {
  s3.fail({ operation: "PutObject", error: "AccessDenied" });
  await expect(client.putObject({ Bucket: "reports", Key: "a", Body: "" })).rejects.toMatchObject({
    name: "AccessDenied",
  });
  await expect(client.getObject({ Bucket: "reports", Key: "a" })).rejects.toMatchObject({
    name: "NoSuchKey",
  });
});

test("what a stub would have received is asserted on, or better, what was stored", async () => {
  await client.putObject({ Bucket: "reports", Key: "2026/feb.csv", Body: "day,total\n" });
  expect(s3).toHaveReceived("PutObject", { key: "2026/feb.csv", times: 1 });
  expect(s3).toHaveObject("reports/2026/feb.csv", { body: /^day,total/ });
});
