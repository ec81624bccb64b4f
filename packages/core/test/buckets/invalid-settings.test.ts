import { expect, test } from "vitest";
import { Bucket, refused, startWithBucket } from "./support.js";

const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));

const lifecycle = (...rules) => [
  "putBucketLifecycleConfiguration",
  { LifecycleConfiguration: { Rules: rules.map((rule) => ({ Status: "Enabled", ...rule })) } },
];
const [Filter, Expiration] = [{}, { Days: 1 }];
const keeping = (NewerNoncurrentVersions) => ({
  NoncurrentVersionExpiration: { NoncurrentDays: 1, NewerNoncurrentVersions },
});
const tag = { Key: "a", Value: "b" };

const website = (WebsiteConfiguration) => ["putBucketWebsite", { WebsiteConfiguration }];
const IndexDocument = { Suffix: "index.html" };

const queue = (more) => ({
  QueueArn: "arn:aws:sqs:us-east-1:123456789012:jobs",
  Events: ["s3:ObjectCreated:*"],
  ...more,
});
const notifications = (...QueueConfigurations) => [
  "putBucketNotificationConfiguration",
  { NotificationConfiguration: { QueueConfigurations } },
];

const replication = (rule) => [
  "putBucketReplication",
  {
    ReplicationConfiguration: {
      Role: "arn:aws:iam::123456789012:role/copy",
      Rules: [{ Status: "Enabled", Prefix: "", Destination: { Bucket: "arn:aws:s3:::copies" }, ...rule }],
    },
  },
];

test.each([
  [
    "400 InvalidRequest: NewerNoncurrentVersions element can only be used in Lifecycle V2.",
    lifecycle({ Prefix: "a", ...keeping(1) }),
  ],
  [
    "400 InvalidArgument: 'NewerNoncurrentVersions' for NoncurrentVersionExpiration action must not exceed 100",
    lifecycle({ Filter, ...keeping(101) }),
  ],
  ["400 MalformedXML", lifecycle({ Filter, Transitions: [{ StorageClass: "GLACIER" }] })],
  [
    "400 InvalidRequest: Duplicate Tag Keys are not allowed.",
    lifecycle({ Filter: { And: { Tags: [tag, tag] } }, Expiration }),
  ],
  [
    "400 InvalidRequest: 'ObjectSizeLessThan' has to be a value greater than 'ObjectSizeGreaterThan'.",
    lifecycle({ Filter: { And: { ObjectSizeGreaterThan: 5, ObjectSizeLessThan: 5 } }, Expiration }),
  ],
  [
    "400 InvalidRequest: 'StorageClass' must be different for 'Transition' actions in same 'Rule'",
    lifecycle({ Filter, Transitions: [30, 90].map((Days) => ({ Days, StorageClass: "GLACIER" })) }),
  ],
  [
    "400 InvalidRequest: Base level prefix cannot be used in Lifecycle V2",
    lifecycle({ Prefix: "a", Expiration }, { Filter: { Prefix: "b" }, Expiration }),
  ],
  [
    "400 InvalidRequest: The number of CORS rules should not exceed allowed limit of 100 rules.",
    [
      "putBucketCors",
      {
        CORSConfiguration: {
          CORSRules: many(101, () => ({ AllowedOrigins: ["*"], AllowedMethods: ["GET"] })),
        },
      },
    ],
  ],
  [
    "400 InvalidArgument: Cannot specify more than one prefix rule in a filter.",
    notifications(
      queue({ Filter: { Key: { FilterRules: many(2, () => ({ Name: "prefix", Value: "a" })) } } }),
    ),
  ],
  [
    "400 InvalidArgument: Same ID used for multiple configurations.",
    notifications(queue({ Id: "a" }), queue({ Id: "a", Events: ["s3:ObjectRemoved:*"] })),
  ],
  ["400 InvalidArgument: Invalid ARN", replication({ Destination: { Bucket: "copies" } })],
  [
    "400 InvalidRequest: DeleteMarkerReplication must be specified",
    replication({ Prefix: undefined, Filter: { Prefix: "a" } }),
  ],
  [
    "400 InvalidArgument: RedirectAllRequestsTo cannot be provided in conjunction with other Routing Rules.",
    website({ IndexDocument, RedirectAllRequestsTo: { HostName: "example.com" } }),
  ],
  [
    "400 InvalidArgument: The IndexDocument Suffix is not well formed",
    website({ IndexDocument: { Suffix: "a/index.html" } }),
  ],
  [
    "400 InvalidRequest: The number of routing rules in a website configuration is limited to 50.",
    website({ IndexDocument, RoutingRules: many(51, () => ({ Redirect: { HostName: "example.com" } })) }),
  ],
  [
    "400 InvalidRequest: You can only define ReplaceKeyPrefix or ReplaceKey but not both.",
    website({
      IndexDocument,
      RoutingRules: [{ Redirect: { ReplaceKeyWith: "a", ReplaceKeyPrefixWith: "b" } }],
    }),
  ],
  [
    "400 InvalidArgument: Missing required parameter id",
    ["putBucketMetricsConfiguration", { Id: "", MetricsConfiguration: { Id: "a" } }],
  ],
])("%s", async (expected, [operation, input]) => {
  const { client } = await startWithBucket({ versioning: true });
  expect(await refused(client[operation]({ Bucket, ...input }))).toContain(expected);
});

test("a setting that needs another is rejected without it", async () => {
  const { client, engine } = await startWithBucket({ abac: true });
  const [operation, input] = replication({});
  expect(await refused(client[operation]({ Bucket, ...input }))).toContain("Versioning must be 'Enabled'");
  expect(await refused(client.putBucketTagging({ Bucket, Tagging: { TagSet: [tag] } }))).toContain(
    "400 InvalidRequest: This bucket has attribute-based access control (ABAC) enabled.",
  );
  await client.createBucket({ Bucket: "a.b" });
  const accelerate = { Bucket: "a.b", AccelerateConfiguration: { Status: "Enabled" } };
  expect(await refused(client.putBucketAccelerateConfiguration(accelerate))).toContain(
    "400 InvalidRequest: S3 Transfer Acceleration is not supported for buckets with periods",
  );
  const noRules = { bucket: "other", options: { cors: [{ AllowedOrigins: [], AllowedMethods: ["GET"] }] } };
  await expect(engine.command("bucket.create", noRules)).rejects.toThrow("AllowedOrigins is empty.");
});

test("a bucket has at most 1,000 configurations of a kind", async () => {
  const { client } = await startWithBucket({ metrics: many(1000, (n) => ({ Id: `id-${n}` })) });
  const put = (Id) => client.putBucketMetricsConfiguration({ Bucket, Id, MetricsConfiguration: { Id } });
  await put("id-0");
  expect(await refused(put("more"))).toContain("400 TooManyConfigurations");
});

test("an ACL cannot name another owner", async () => {
  const { client } = await startWithBucket({ ownership: "ObjectWriter" });
  const AccessControlPolicy = { Owner: { ID: "a".repeat(64) }, Grants: [] };
  expect(await refused(client.putBucketAcl({ Bucket, AccessControlPolicy }))).toContain("403 AccessDenied");
});

test("a directory bucket is not implemented", async () => {
  const { client } = await startWithBucket();
  const CreateBucketConfiguration = { Bucket: { Type: "Directory" } };
  expect(await refused(client.createBucket({ Bucket: "fast", CreateBucketConfiguration }))).toMatch(
    /^501 NotImplemented: .*directory buckets/,
  );
});
