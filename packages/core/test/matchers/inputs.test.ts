import { BedrockRuntime } from "@aws-sdk/client-bedrock-runtime";
import { S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { beforeEach, expect, test } from "vitest";
import { failure, misuse, startHandle, warningsOf } from "./setup.js";

const s3 = await startHandle();
const [objects, vectors, bedrock] = [S3, S3Vectors, BedrockRuntime].map(
  (Client) => new Client(s3.clientConfig),
);
const [Bucket, Key, date] = ["files", "tmp/a", new Date("2031-01-01T10:00:00.123Z")];
const [modelId, body] = ["amazon.titan-embed-text-v2:0", JSON.stringify({ inputText: "a shark" })];
const byDefault = { ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "AES256" } };

beforeEach(() => void s3.createBucket(Bucket).write(Key, "x"));

test.each([
  ["PutObject", { Bucket, Key, Metadata: { userId: "1" }, Expires: date, Tagging: "a=b%20c" }, objects],
  ["CopyObject", { Bucket, Key: "b", CopySource: "files/tmp/a", Metadata: {} }, objects],
  ["GetObject", { Bucket, Key, IfModifiedSince: date, ResponseExpires: date }, objects],
  [
    "RestoreObject",
    { Bucket, Key, RestoreRequest: { Days: 1, GlacierJobParameters: { Tier: "Bulk" } } },
    objects,
  ],
  ["PutBucketEncryption", { Bucket, ServerSideEncryptionConfiguration: { Rules: [byDefault] } }, objects],
  ["InvokeModel", { modelId, body }, bedrock],
  ["InvokeModel", { modelId, body: Buffer.from(body) }, bedrock],
])("%s matches its input as the app wrote it (%#)", async (operation, input, client) => {
  const method = operation.replace(/^./, (letter) => letter.toLowerCase());
  await client[method]({ ...input, ...(operation === "PutObject" && { Body: "x" }) }).catch(() => undefined);
  expect(s3).toHaveReceived(operation, { input });
  expect(s3).toHaveReceived(operation, { input: expect.objectContaining(input) });
  expect(s3).toHaveReceived(operation, { input: s3.requests()[0].input });
});

test("patterns and other values are judged in the same terms", async () => {
  await objects.putObject({ Bucket, Key, Body: "x", Metadata: { userId: "1" }, Expires: date });
  await bedrock.invokeModel({ modelId, body });
  expect(s3).toHaveReceived("PutObject", { input: { Metadata: expect.objectContaining({ userId: "1" }) } });
  expect(s3).toHaveReceived("PutObject", { input: { Expires: expect.any(Date) } });
  expect(s3).toHaveReceived("InvokeModel", { input: { body: /shark/ } });
  expect(s3).not.toHaveReceived("PutObject", { input: { Metadata: { userId: "2" } } });
  expect(s3).not.toHaveReceived("PutObject", { input: { Expires: new Date(0) } });
  expect(s3).not.toHaveReceived("InvokeModel", { input: { body: '{"inputText":"a whale"}' } });
  failure(() => expect(s3).not.toHaveReceived("PutObject", { bucket: Bucket, key: "s3://files/tmp/a" }));
  expect(warningsOf(() => expect(s3).not.toHaveReceived("PutObject", { key: "tmp/*" }))).toContain(
    'One had "tmp/a": for a prefix, pass a RegExp.',
  );
});

test("it throws where the log cannot tell, or nothing could match", async () => {
  const indexArn = s3.createIndex("movies").arn;
  const sent = Array.from({ length: 20 }, (_, n) => ({
    key: `${n}`,
    data: { float32: s3.embed(`film ${n}`) },
  }));
  await vectors.putVectors({ indexArn, vectors: sent });
  const SSECustomerKey = "k".repeat(32);
  await objects
    .getObject({ Bucket, Key, SSECustomerAlgorithm: "AES256", SSECustomerKey })
    .catch(() => undefined);
  const messageOf = (operation, input) => misuse(s3, (it) => it.toHaveReceived(operation, { input }));
  expect(messageOf("PutVectors", { vectors: expect.arrayContaining([sent[3]]) })).toContain(
    "the log shortened",
  );
  expect(s3).not.toHaveReceived("PutVectors", {
    input: { vectors: expect.arrayContaining([expect.objectContaining({ key: "other" })]) },
  });
  expect(messageOf("GetObject", { SSECustomerKey })).toContain("a secret that the log does not keep");
  expect(messageOf("PutObject", { StorageClas: "GLACIER" })).toContain('Did you mean "StorageClass"?');
  expect(messageOf(/PutObjectCommand/, {})).toContain("knows no operation that matches /PutObjectCommand/.");
});
