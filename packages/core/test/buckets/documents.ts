// A full example of each document, as the SDK takes it.
const Tag = { Key: "team", Value: "a b" };
const ARN = "arn:aws:s3:::archive";

export const cors = [
  { ID: "<app> & co", AllowedOrigins: ["https://*.example.com", "null"], AllowedMethods: ["PUT", "GET"] },
  {
    AllowedOrigins: ["*"],
    AllowedMethods: ["HEAD"],
    AllowedHeaders: ["*"],
    ExposeHeaders: ["ETag"],
    MaxAgeSeconds: 0,
  },
];

export const lifecycle = [
  {
    ID: "cool",
    Status: "Enabled",
    Filter: { And: { Prefix: " logs/", Tags: [Tag], ObjectSizeGreaterThan: 5 } },
    Transitions: [{ Days: 0, StorageClass: "GLACIER" }],
    Expiration: { Days: 90 },
    NoncurrentVersionTransitions: [{ NoncurrentDays: 1, StorageClass: "GLACIER_IR" }],
    NoncurrentVersionExpiration: { NoncurrentDays: 7, NewerNoncurrentVersions: 2 },
  },
  { ID: "tidy", Status: "Disabled", Filter: {}, AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 } },
];

export const notifications = {
  QueueConfigurations: [
    {
      Id: "thumbnails",
      QueueArn: "arn:aws:sqs:us-east-1:123456789012:jobs",
      Events: ["s3:ObjectCreated:*"],
      Filter: { Key: { FilterRules: [{ Name: "Suffix", Value: ".png" }] } },
    },
  ],
  TopicConfigurations: [
    { Id: "t", TopicArn: "arn:aws:sns:us-east-1:123456789012:t", Events: ["s3:ObjectAcl:Put"] },
  ],
  LambdaFunctionConfigurations: [
    {
      Id: "f",
      LambdaFunctionArn: "arn:aws:lambda:us-east-1:123456789012:function:f",
      Events: ["s3:ObjectRemoved:*"],
    },
  ],
  EventBridgeConfiguration: {},
};

export const encryption = {
  ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "aws:kms", KMSMasterKeyID: "alias/photos" },
  BucketKeyEnabled: true,
  BlockedEncryptionTypes: { EncryptionType: ["NONE"] },
};

export const website = {
  IndexDocument: { Suffix: "index.html" },
  ErrorDocument: { Key: "404.html" },
  RoutingRules: [{ Condition: { KeyPrefixEquals: "old/" }, Redirect: { ReplaceKeyPrefixWith: "new/" } }],
};

export const logging = {
  TargetBucket: "photos",
  TargetPrefix: "",
  TargetGrants: [
    {
      Grantee: { Type: "Group", URI: "http://acs.amazonaws.com/groups/s3/LogDelivery" },
      Permission: "WRITE",
    },
  ],
  TargetObjectKeyFormat: { SimplePrefix: {} },
};

export const replication = {
  Role: "arn:aws:iam::123456789012:role/copier",
  Rules: [
    {
      ID: "all",
      Priority: 1,
      Status: "Enabled",
      Filter: { Tag },
      DeleteMarkerReplication: { Status: "Disabled" },
      Destination: { Bucket: ARN, ReplicationTime: { Status: "Enabled", Time: { Minutes: 15 } } },
    },
  ],
};

export const collections = {
  Analytics: {
    Id: "a",
    Filter: { Prefix: "p" },
    StorageClassAnalysis: {
      DataExport: {
        OutputSchemaVersion: "V_1",
        Destination: { S3BucketDestination: { Bucket: ARN, Format: "CSV" } },
      },
    },
  },
  Inventory: {
    Id: "i",
    IsEnabled: true,
    IncludedObjectVersions: "All",
    Schedule: { Frequency: "Daily" },
    OptionalFields: ["Size", "ETag"],
    Destination: { S3BucketDestination: { Bucket: ARN, Format: "ORC", Encryption: { SSES3: {} } } },
  },
  Metrics: { Id: "m", Filter: { And: { Prefix: "p", Tags: [Tag] } } },
  IntelligentTiering: { Id: "t", Status: "Enabled", Tierings: [{ Days: 90, AccessTier: "ARCHIVE_ACCESS" }] },
};
