import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import * as documents from "./documents.js";
import { Bucket, hintOf, outcome, refused, startWithBucket } from "./support.js";

const blockSome = {
  BlockPublicAcls: true,
  IgnorePublicAcls: false,
  BlockPublicPolicy: false,
  RestrictPublicBuckets: true,
};
const retention = {
  ObjectLockEnabled: "Enabled",
  Rule: { DefaultRetention: { Mode: "GOVERNANCE", Days: 3 } },
};

/** The operations' name, the request's member, its value, and the reply's member if the value is under one. */
const SETTINGS = [
  ["BucketAbac", "AbacStatus", { Status: "Enabled" }, "AbacStatus"],
  ["BucketAccelerateConfiguration", "AccelerateConfiguration", { Status: "Suspended" }],
  ["BucketCors", "CORSConfiguration", { CORSRules: documents.cors }],
  [
    "BucketDefaultStorageClass",
    "DefaultStorageClassConfiguration",
    { DefaultStorageClass: "INTELLIGENT_TIERING" },
    "DefaultStorageClassConfiguration",
  ],
  [
    "BucketEncryption",
    "ServerSideEncryptionConfiguration",
    { Rules: [documents.encryption] },
    "ServerSideEncryptionConfiguration",
  ],
  ["BucketLifecycleConfiguration", "LifecycleConfiguration", { Rules: documents.lifecycle }],
  ["BucketLogging", "BucketLoggingStatus", { LoggingEnabled: documents.logging }],
  ["BucketNotificationConfiguration", "NotificationConfiguration", documents.notifications],
  [
    "BucketOwnershipControls",
    "OwnershipControls",
    { Rules: [{ ObjectOwnership: "ObjectWriter" }] },
    "OwnershipControls",
  ],
  ["BucketReplication", "ReplicationConfiguration", documents.replication, "ReplicationConfiguration"],
  ["BucketRequestPayment", "RequestPaymentConfiguration", { Payer: "Requester" }],
  ["BucketTagging", "Tagging", { TagSet: [{ Key: "__proto__", Value: "" }] }],
  ["BucketVersioning", "VersioningConfiguration", { Status: "Suspended" }],
  ["BucketWebsite", "WebsiteConfiguration", documents.website],
  ["ObjectLockConfiguration", "ObjectLockConfiguration", retention, "ObjectLockConfiguration"],
  ["PublicAccessBlock", "PublicAccessBlockConfiguration", blockSome, "PublicAccessBlockConfiguration"],
];

function put(client, name, value) {
  const [, member] = SETTINGS.find(([operation]) => operation === name);
  return client[`put${name}`]({ Bucket, [member]: value });
}

async function startWithReplica() {
  const started = await startWithBucket({ versioning: true });
  await started.engine.command("bucket.create", { bucket: "archive", options: { versioning: true } });
  return started;
}

test.each(SETTINGS)("%s reads back as it was written", async (name, _, value, replyMember = undefined) => {
  const { client } = await startWithReplica();
  await put(client, name, value);
  const { $metadata, TransitionDefaultMinimumObjectSize, ...reply } = await client[`get${name}`]({ Bucket });
  expect(replyMember ? reply[replyMember] : reply).toEqual(value);
});

test.each([
  ["BucketCors", "NoSuchCORSConfiguration"],
  ["BucketLifecycleConfiguration", "NoSuchLifecycleConfiguration"],
  ["BucketOwnershipControls", "OwnershipControlsNotFoundError"],
  ["BucketReplication", "ReplicationConfigurationNotFoundError"],
  ["BucketTagging", "NoSuchTagSet"],
  ["BucketWebsite", "NoSuchWebsiteConfiguration"],
  ["PublicAccessBlock", "NoSuchPublicAccessBlockConfiguration"],
])("%s, once deleted, is %s", async (name, code) => {
  const { client } = await startWithReplica();
  await put(client, name, SETTINGS.find(([operation]) => operation === name)[2]);
  const remove = () => client[`delete${name.replace("Configuration", "")}`]({ Bucket });
  await remove();
  expect((await remove()).$metadata.httpStatusCode).toBe(204);
  expect(await refused(client[`get${name}`]({ Bucket }))).toContain(`404 ${code}`);
});

describe("a new bucket", () => {
  test("has AWS's defaults", async () => {
    const { client } = await startWithBucket();
    expect((await client.getBucketVersioning({ Bucket })).Status).toBeUndefined();
    expect((await client.getBucketLocation({ Bucket })).LocationConstraint).toBeFalsy();
    expect((await client.getBucketLogging({ Bucket })).LoggingEnabled).toBeUndefined();
    expect((await client.getBucketRequestPayment({ Bucket })).Payer).toBe("BucketOwner");
    expect(
      (await client.getPublicAccessBlock({ Bucket })).PublicAccessBlockConfiguration.BlockPublicPolicy,
    ).toBe(true);
    expect(await refused(client.getObjectLockConfiguration({ Bucket }))).toContain(
      "404 ObjectLockConfigurationNotFound",
    );
    expect(await refused(client.getBucketPolicyStatus({ Bucket }))).toContain("404 NoSuchBucketPolicy");
  });

  test("has no ownership controls or public access block under the legacy defaults", async () => {
    const { client } = await startWithBucket({ region: "eu-west-1" }, { defaults: "legacy" });
    expect(await refused(client.getBucketOwnershipControls({ Bucket }))).toContain("404");
    expect(await refused(client.getPublicAccessBlock({ Bucket }))).toContain("404");
    expect((await client.getBucketAcl({ Bucket })).Owner.DisplayName).toBe("bento");
    expect((await client.getBucketLocation({ Bucket })).LocationConstraint).toBe("eu-west-1");
  });

  test("takes tags from CreateBucket", async () => {
    const { client } = await startWithBucket();
    const Tags = [{ Key: "a", Value: "b" }];
    await client.createBucket({ Bucket: "tagged", CreateBucketConfiguration: { Tags } });
    expect((await client.getBucketTagging({ Bucket: "tagged" })).TagSet).toEqual(Tags);
  });
});

test("defaults reach new objects, and an encryption rule keeps what it leaves out", async () => {
  const { client } = await startWithBucket({ encryption: "aws:kms", storageClass: "INTELLIGENT_TIERING" });
  await put(client, "BucketEncryption", {
    Rules: [{ BlockedEncryptionTypes: { EncryptionType: ["NONE"] } }],
  });
  await client.putObject({ Bucket, Key: "a", Body: "a" });
  expect(await client.headObject({ Bucket, Key: "a" })).toMatchObject({
    ServerSideEncryption: "aws:kms",
    StorageClass: "INTELLIGENT_TIERING",
  });
  await client.deleteBucketEncryption({ Bucket });
  expect((await client.putObject({ Bucket, Key: "a", Body: "a" })).ServerSideEncryption).toBe("AES256");
});

const corsRule = (more) => ({ CORSRules: [{ AllowedOrigins: ["*"], AllowedMethods: ["GET"], ...more }] });
const rule = (more) => ({ Rules: [{ Status: "Enabled", Filter: {}, Expiration: { Days: 9 }, ...more }] });
const lock = (more) => ({ ...retention, Rule: { DefaultRetention: { Mode: "COMPLIANCE", ...more } } });
const queue = (Events, more = {}) => ({ QueueArn: "arn:aws:sqs:us-east-1:1:q", Events, ...more });
const queues = (...QueueConfigurations) => ({ QueueConfigurations });
const prefix = (Value) => ({ Filter: { Key: { FilterRules: [{ Name: "prefix", Value }] } } });
const Tag = { Key: "a", Value: "b" };
const glacier = (when) => [{ ...when, StorageClass: "GLACIER" }];

test("refuses what AWS refuses, and keeps the bucket as it was", async () => {
  const { client, engine } = await startWithBucket({ objectLock: true });
  const before = await engine.command("changes", {});
  for (const [name, value, expected] of [
    ["BucketVersioning", { Status: "enabled" }, "400 MalformedXML"],
    ["BucketVersioning", {}, "400 IllegalVersioningConfigurationException"],
    ["BucketVersioning", { Status: "Suspended" }, "409 InvalidBucketState"],
    [
      "BucketVersioning",
      { Status: "Enabled", MFADelete: "Enabled" },
      "501 NotImplemented: Bento does not implement MFA",
    ],
    ["BucketTagging", { TagSet: [Tag, Tag] }, "400 InvalidTag"],
    ["BucketCors", corsRule({ AllowedMethods: ["OPTIONS"] }), "Unsupported method is OPTIONS"],
    ["BucketCors", corsRule({ AllowedOrigins: ["*.*"] }), "can not have more than one wildcard"],
    ["BucketCors", corsRule({ ExposeHeaders: ["*"] }), "contains wildcard"],
    ["BucketCors", { CORSRules: [] }, "400 MalformedXML"],
    [
      "BucketEncryption",
      { Rules: [{ ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "AES256", KMSMasterKeyID: "k" } }] },
      "400 InvalidArgument",
    ],
    ["ObjectLockConfiguration", lock({ Days: 1, Years: 1 }), "400 MalformedXML"],
    ["ObjectLockConfiguration", lock({ Days: 0 }), "400 InvalidRetentionPeriod"],
    ["ObjectLockConfiguration", lock({ Years: 101 }), "400 InvalidRetentionPeriod"],
    ["ObjectLockConfiguration", lock({ Days: 1, DefaultEventHold: { Days: 1 } }), "501 NotImplemented"],
    ["BucketLifecycleConfiguration", rule({ Filter: undefined }), "400 MalformedXML"],
    ["BucketLifecycleConfiguration", rule({ Filter: { Prefix: "a", Tag } }), "400 MalformedXML"],
    ["BucketLifecycleConfiguration", rule({ Expiration: undefined }), "At least one action"],
    ["BucketLifecycleConfiguration", rule({ Expiration: { Days: 0 } }), "must be a positive integer"],
    ["BucketLifecycleConfiguration", rule({ Expiration: { Date: new Date(1000) } }), "must be at midnight"],
    [
      "BucketLifecycleConfiguration",
      rule({ Transitions: glacier({ Days: 9 }) }),
      "Expiration action must be greater",
    ],
    [
      "BucketLifecycleConfiguration",
      rule({ Transitions: glacier({ Date: new Date(0) }) }),
      "mixed 'Date' and 'Days'",
    ],
    ...[
      ["STANDARD_IA", 30],
      ["GLACIER_IR", 90],
    ].map(([StorageClass, stay]) => [
      "BucketLifecycleConfiguration",
      rule({ Expiration: undefined, Transitions: [{ Days: 1, StorageClass }, ...glacier({ Days: stay })] }),
      `must be ${stay} days more than`,
    ]),
    ["BucketLifecycleConfiguration", rule({ ID: "x".repeat(256) }), "400 InvalidArgument"],
    [
      "BucketLifecycleConfiguration",
      { Rules: [...rule({ ID: "a" }).Rules, ...rule({ ID: "a" }).Rules] },
      "unique",
    ],
    [
      "BucketLifecycleConfiguration",
      rule({ Filter: { Tag }, AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 } }),
      "cannot be specified with Tags",
    ],
    ["BucketNotificationConfiguration", queues(queue(["s3:ObjectCreated"])), "event is not supported"],
    [
      "BucketNotificationConfiguration",
      queues(queue(["s3:ObjectAcl:Put"], { QueueArn: "q" })),
      "ARN could not be parsed",
    ],
    [
      "BucketNotificationConfiguration",
      queues(queue(["s3:ObjectCreated:*"]), queue(["s3:ObjectCreated:Put"])),
      "ambiguously defined",
    ],
    [
      "BucketNotificationConfiguration",
      queues(...Array.from({ length: 101 }, (_, i) => queue(["s3:ObjectAcl:Put"], prefix(`${i}/`)))),
      "100 notification configurations at most",
    ],
    [
      "BucketWebsite",
      { ...documents.website, RoutingRules: [{ Condition: {}, Redirect: { HostName: "a" } }] },
      "Condition cannot be empty",
    ],
    ["BucketWebsite", { ErrorDocument: { Key: "e" } }, "IndexDocument Suffix must be provided"],
    [
      "BucketLogging",
      { LoggingEnabled: { TargetBucket: "absent", TargetPrefix: "" } },
      "400 InvalidTargetBucketForLogging",
    ],
  ]) {
    expect(await refused(put(client, name, value)), JSON.stringify(value)).toContain(expected);
  }
  expect((await client.getBucketVersioning({ Bucket })).Status).toBe("Enabled");
  expect(await engine.command("changes", {})).toEqual(before);
});

test("object lock and replication need versioning", async () => {
  const { client } = await startWithBucket();
  expect(await refused(put(client, "ObjectLockConfiguration", retention))).toContain(
    "409 InvalidBucketState",
  );
  expect(await refused(put(client, "BucketReplication", documents.replication))).toContain(
    "400 InvalidRequest",
  );
});

test("a malformed document gets a hint at the member", async () => {
  const { client } = await startWithBucket();
  expect(await hintOf(put(client, "BucketLifecycleConfiguration", rule({ Status: "on" })))).toBe(
    'LifecycleConfiguration.Rules[0].Status must be one of Enabled, Disabled, not "on".',
  );
});

test("a document needs a checksum, and holds only its own elements", async () => {
  const { anonymous } = await startWithBucket({}, { auth: false });
  const send = (body, headers = { "content-md5": createHash("md5").update(body).digest("base64") }) =>
    outcome(anonymous("?tagging", { method: "PUT", body, headers }));
  expect(await send("<Tagging><TagSet/></Tagging>")).toBe("204");
  expect(await send("<Tagging><TagSet/></Tagging>", {})).toContain(
    "400 InvalidRequest: Missing required header",
  );
  expect(await send("<Tagging><TagSet/><Extra/></Tagging>")).toContain("400 MalformedXML");
  expect(await send("")).toContain("400 MissingRequestBodyError");
});

test("lifecycle rules get ids, and keep their dates and their minimum size", async () => {
  const { client } = await startWithBucket();
  const Expiration = { Date: new Date("2030-01-01") };
  const TransitionDefaultMinimumObjectSize = "varies_by_storage_class";
  await client.putBucketLifecycleConfiguration({
    Bucket,
    LifecycleConfiguration: rule({ Expiration }),
    TransitionDefaultMinimumObjectSize,
  });
  expect(await client.getBucketLifecycleConfiguration({ Bucket })).toMatchObject({
    Rules: [{ ID: expect.stringMatching(/^.{48}$/), Expiration }],
    TransitionDefaultMinimumObjectSize,
  });
});

test.each(Object.entries(documents.collections))("%s configurations go by id", async (kind, value) => {
  const { client } = await startWithBucket();
  const name = `${kind}Configuration`;
  const { Id } = value;
  await client[`putBucket${name}`]({ Bucket, Id, [name]: value });
  expect((await client[`getBucket${name}`]({ Bucket, Id }))[name]).toEqual(value);
  expect((await client[`listBucket${name}s`]({ Bucket }))[`${name}List`]).toEqual([value]);
  expect(await refused(client[`putBucket${name}`]({ Bucket, Id: "other", [name]: value }))).toContain(
    kind === "Inventory" ? "IdMismatch" : "MalformedXML",
  );
  await client[`deleteBucket${name}`]({ Bucket, Id });
  expect(await refused(client[`getBucket${name}`]({ Bucket, Id }))).toContain("404 NoSuchConfiguration");
});

test("configurations are listed a hundred at a time", async () => {
  const { client } = await startWithBucket({
    metrics: Array.from({ length: 101 }, (_, i) => ({ Id: `m${1000 + i}` })),
  });
  const first = await client.listBucketMetricsConfigurations({ Bucket });
  const second = await client.listBucketMetricsConfigurations({
    Bucket,
    ContinuationToken: first.NextContinuationToken,
  });
  expect(first.MetricsConfigurationList).toHaveLength(100);
  expect(second).toMatchObject({ IsTruncated: false, MetricsConfigurationList: [{ Id: "m1100" }] });
});
