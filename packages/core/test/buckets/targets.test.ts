// Settings that name something beyond their bucket.
import { InventoryOptionalField } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { collections, replication } from "./documents.js";
import { Bucket, refused, startWithBucket } from "./support.js";

test.each([
  ["QueueConfigurations", { QueueArn: "arn:aws:sqs:us-east-1:123456789012:q.fifo" }, "FIFO SQS queues"],
  ["TopicConfigurations", { TopicArn: "arn:aws:sns:us-east-1:123456789012:t.fifo" }, "400 InvalidArgument"],
  ["QueueConfigurations", { QueueArn: "arn:aws:sqs:eu-west-1:123456789012:q" }, "region is not valid"],
])("%s with %j is refused, unless validation is skipped", async (list, destination, message) => {
  const { client } = await startWithBucket();
  const NotificationConfiguration = { [list]: [{ ...destination, Events: ["s3:ObjectCreated:*"] }] };
  const put = (SkipDestinationValidation) =>
    client.putBucketNotificationConfiguration({
      Bucket,
      NotificationConfiguration,
      SkipDestinationValidation,
    });
  expect(await refused(put(undefined))).toContain(message);
  expect(await refused(put(false))).toContain(message);
  await put(true);
  expect(await client.getBucketNotificationConfiguration({ Bucket })).toMatchObject(
    NotificationConfiguration,
  );
});

test("a log's bucket must exist in the same region, with or without auth", async () => {
  const { client } = await startWithBucket({}, { auth: false });
  const BucketLoggingStatus = { LoggingEnabled: { TargetBucket: "logs", TargetPrefix: "" } };
  const put = () => refused(client.putBucketLogging({ Bucket, BucketLoggingStatus }));
  expect(await put()).toContain("400 InvalidTargetBucketForLogging");
  await client.createBucket({
    Bucket: "logs",
    CreateBucketConfiguration: { LocationConstraint: "eu-west-1" },
  });
  expect(await put()).toContain("403 CrossLocationLoggingProhibitted");
});

test("a replica's bucket must be versioned, or another account's", async () => {
  const { client } = await startWithBucket({ versioning: true });
  const put = () => client.putBucketReplication({ Bucket, ReplicationConfiguration: replication });
  expect(await refused(put())).toBe("400 InvalidRequest: Destination bucket must have versioning enabled.");
  const [rule] = replication.Rules;
  const Rules = [{ ...rule, Destination: { ...rule.Destination, Account: "210987654321" } }];
  await client.putBucketReplication({ Bucket, ReplicationConfiguration: { ...replication, Rules } });
  await client.createBucket({ Bucket: "archive" });
  expect(await refused(put())).toBe("400 InvalidRequest: Destination bucket must have versioning enabled.");
  await client.putBucketVersioning({ Bucket: "archive", VersioningConfiguration: { Status: "Enabled" } });
  await put();
});

test("a report needs its bucket's ARN and fields that exist, and a tier its days", async () => {
  const { client } = await startWithBucket();
  const put = (kind, more) =>
    client[`putBucket${kind}Configuration`]({
      Bucket,
      Id: collections[kind].Id,
      [`${kind}Configuration`]: { ...collections[kind], ...more },
    });
  const Destination = { S3BucketDestination: { Bucket: "archive", Format: "CSV" } };
  const StorageClassAnalysis = { DataExport: { OutputSchemaVersion: "V_1", Destination } };
  const tier = (AccessTier, Days) => put("IntelligentTiering", { Tierings: [{ AccessTier, Days }] });
  expect(await refused(put("Inventory", { Destination }))).toContain("400 InvalidS3DestinationBucket");
  expect(await refused(put("Analytics", { StorageClassAnalysis }))).toContain(
    "400 InvalidS3DestinationBucket",
  );
  expect(await refused(put("Inventory", { OptionalFields: ["Owner"] }))).toContain("400 MalformedXML");
  await put("Inventory", { OptionalFields: Object.values(InventoryOptionalField) });
  expect(await refused(tier("ARCHIVE_ACCESS", 89))).toContain("takes 90 to 730 days");
  expect(await refused(tier("DEEP_ARCHIVE_ACCESS", 731))).toContain("takes 180 to 730 days");
});
