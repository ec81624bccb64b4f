// A valid input for every operation, and the state in which each of them succeeds.
import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import * as documents from "../../buckets/documents.js";

export const Bucket = "photos";
const FUTURE = new Date("2100-01-01");
const ALL_USERS = "http://acs.amazonaws.com/groups/global/AllUsers";
const secret = Buffer.alloc(32, 7);
const customerKey = {
  SSECustomerAlgorithm: "AES256",
  SSECustomerKey: secret.toString("base64"),
  SSECustomerKeyMD5: createHash("md5").update(secret).digest("base64"),
};
const TagSet = [{ Key: "team", Value: "a b" }];
const described = {
  ContentType: "text/plain",
  CacheControl: "no-cache",
  ContentDisposition: "inline",
  Expires: FUTURE,
  Metadata: { owner: "fox" },
  Tagging: "team=a%20b&era=1979",
  StorageClass: "STANDARD_IA",
  WebsiteRedirectLocation: "/other",
};

function policy(Action, Resource) {
  const Condition = {
    StringLike: { "aws:UserAgent": ["a*", "$".concat("{aws:username}")] },
    IpAddress: { "aws:SourceIp": "127.0.0.0/8" },
    DateGreaterThan: { "aws:CurrentTime": "2020-01-01T00:00:00Z" },
    "ForAnyValue:ArnLikeIfExists": { "aws:PrincipalArn": "arn:aws:iam::*:user/*" },
    NumericLessThan: { "aws:EpochTime": 99999999999 },
    Bool: { "aws:SecureTransport": "false" },
  };
  const Principal = { AWS: ["arn:aws:iam::123456789012:root"] };
  const Statement = [
    { Sid: "one", Effect: "Allow", Principal, Action, Resource, Condition },
    { Effect: "Deny", Principal: "*", NotAction: [Action], Resource: [Resource], Condition },
  ];
  return JSON.stringify({ Version: "2012-10-17", Statement });
}

const SETTINGS = {
  BucketVersioning: { VersioningConfiguration: { Status: "Enabled" } },
  BucketAccelerateConfiguration: { AccelerateConfiguration: { Status: "Suspended" } },
  BucketCors: { CORSConfiguration: { CORSRules: documents.cors } },
  BucketDefaultStorageClass: { DefaultStorageClassConfiguration: { DefaultStorageClass: "STANDARD" } },
  BucketEncryption: { ServerSideEncryptionConfiguration: { Rules: [documents.encryption] } },
  BucketLifecycleConfiguration: { LifecycleConfiguration: { Rules: documents.lifecycle } },
  BucketLogging: { BucketLoggingStatus: { LoggingEnabled: documents.logging } },
  BucketNotificationConfiguration: { NotificationConfiguration: documents.notifications },
  BucketOwnershipControls: { OwnershipControls: { Rules: [{ ObjectOwnership: "ObjectWriter" }] } },
  BucketReplication: { ReplicationConfiguration: documents.replication },
  BucketRequestPayment: { RequestPaymentConfiguration: { Payer: "BucketOwner" } },
  BucketTagging: { Tagging: { TagSet } },
  BucketAbac: { AbacStatus: { Status: "Disabled" } },
  BucketWebsite: { WebsiteConfiguration: documents.website },
  BucketPolicy: { Policy: policy("s3:GetObject", `arn:aws:s3:::${Bucket}/*`) },
  PublicAccessBlock: { PublicAccessBlockConfiguration: { BlockPublicAcls: false } },
  ObjectLockConfiguration: { ObjectLockConfiguration: { ObjectLockEnabled: "Enabled" } },
  ...Object.fromEntries(
    Object.entries(documents.collections).map(([kind, value]) => [
      `Bucket${kind}Configuration`,
      { Id: value.Id, [`${kind}Configuration`]: value },
    ]),
  ),
};

/** Fills the server, and gives the inputs by operation. Those that are left out take `other(name)`. */
export async function s3Inputs(s3) {
  const at = (Key, more = {}) => ({ Bucket, Key, ...more });
  await s3.createBucket({ Bucket });
  await s3.createBucket({ Bucket: "empty" });
  await s3.createBucket({ Bucket: "archive" });
  await s3.putBucketVersioning({ Bucket: "archive", VersioningConfiguration: { Status: "Enabled" } });
  for (const [name, input] of Object.entries(SETTINGS)) await s3[`put${name}`]({ Bucket, ...input });
  const { VersionId, ETag } = await s3.putObject(at("a/b.txt", { Body: "0123456789", ...described }));
  await s3.putObject(at(" logs/large", { Body: Buffer.alloc(70_000), Tagging: described.Tagging }));
  await s3.putObject(at("cold", { Body: "x", StorageClass: "GLACIER" }));
  await s3.putObject(at("secret", { Body: "x", ...customerKey }));
  await s3.deleteObject(at("gone"));
  const lock = { ObjectLockMode: "GOVERNANCE", ObjectLockRetainUntilDate: FUTURE };
  const locked = await s3.putObject(at("locked", { Body: "x", ObjectLockLegalHoldStatus: "OFF", ...lock }));
  const bypass = { BypassGovernanceRetention: true };
  const retained = { Key: "locked", VersionId: locked.VersionId };
  const { UploadId } = await s3.createMultipartUpload(at("parts", { ChecksumAlgorithm: "CRC32" }));
  const upload = (more = {}) => at("parts", { UploadId, ...more });
  const part = await s3.uploadPart(upload({ PartNumber: 1, Body: "part" }));
  const Parts = [{ PartNumber: 1, ETag: part.ETag, ChecksumCRC32: part.ChecksumCRC32 }];
  const { NextContinuationToken } = await s3.listObjectsV2({ Bucket, MaxKeys: 1 });
  const { Owner, Grants } = await s3.getBucketAcl({ Bucket });
  const everyone = { Grantee: { Type: "Group", URI: ALL_USERS }, Permission: "READ" };
  const AccessControlPolicy = { Owner, Grants: [...Grants, everyone] };

  const object = (more = {}) => at("a/b.txt", more);
  const stream = () => ({ Body: Readable.from([Buffer.from("streamed")]), ContentLength: 8 });
  const reads = [
    object({ Range: "bytes=2-5", IfMatch: ETag, ResponseContentType: "a/b", ResponseExpires: FUTURE }),
    object({ VersionId, PartNumber: 1, ChecksumMode: "ENABLED", IfModifiedSince: new Date(0) }),
    at(" logs/large"),
    at("secret", customerKey),
  ];
  const page = { Bucket, Prefix: "a", Delimiter: "/" };
  const CopySource = `${Bucket}/a/b.txt?versionId=${VersionId}`;
  const retention = { DefaultRetention: { Mode: "GOVERNANCE", Days: 3 } };
  const dated = { Status: "Enabled", Prefix: "a", Expiration: { Date: FUTURE } };
  const inputs = {
    ...Object.fromEntries(
      Object.entries(SETTINGS).map(([name, more]) => [`Put${name}`, [{ Bucket, ...more }]]),
    ),
    CreateBucket: [
      { Bucket: "new", ObjectOwnership: "ObjectWriter", ACL: "private", ObjectLockEnabledForBucket: true },
      { Bucket: "new", CreateBucketConfiguration: { Tags: TagSet } },
    ],
    DeleteBucket: [{ Bucket: "empty" }],
    ListBuckets: [{ MaxBuckets: 1, Prefix: "p", BucketRegion: "us-east-1" }],
    PutBucketAcl: [
      { Bucket, AccessControlPolicy },
      { Bucket, GrantRead: `uri="${ALL_USERS}", id="${Owner.ID}"` },
    ],
    PutObjectAcl: [object({ AccessControlPolicy }), object({ ACL: "public-read" })],
    PutObject: [
      object({ Body: "new", IfMatch: ETag, ...described }),
      object({ ...stream(), ChecksumAlgorithm: "SHA256" }),
      at("locked", { Body: Buffer.alloc(70_000, "x"), ...lock }),
      at("new", { Body: "x", IfNoneMatch: "*", ...customerKey }),
      object({ Body: "x", ServerSideEncryption: "aws:kms", SSEKMSEncryptionContext: btoa('{"a":"b"}') }),
    ],
    CopyObject: [
      at("copy", { CopySource, CopySourceIfMatch: ETag }),
      object({ CopySource, MetadataDirective: "REPLACE", TaggingDirective: "REPLACE", ...described }),
    ],
    GetObject: reads,
    HeadObject: reads,
    GetObjectAttributes: [object({ ObjectAttributes: ["ETag", "Checksum", "ObjectParts"], MaxParts: 1 })],
    DeleteObject: [object({ VersionId }), object({ IfMatch: ETag }), { Bucket, ...retained, ...bypass }],
    DeleteObjects: [
      { Bucket, Delete: { Quiet: false, Objects: [{ Key: "a/b.txt", VersionId }, { Key: "cold" }] } },
      { Bucket, Delete: { Objects: [retained] }, ...bypass },
    ],
    PutObjectTagging: [object({ Tagging: { TagSet } })],
    PutObjectRetention: [
      object({ Retention: { Mode: "GOVERNANCE", RetainUntilDate: FUTURE } }),
      at("locked", { Retention: {}, ...bypass }),
    ],
    PutObjectLegalHold: [object({ LegalHold: { Status: "ON" } })],
    GetObjectRetention: [at("locked")],
    GetObjectLegalHold: [at("locked")],
    RestoreObject: [at("cold", { RestoreRequest: { Days: 2, GlacierJobParameters: { Tier: "Bulk" } } })],
    ListObjects: [{ ...page, Marker: "a", MaxKeys: 2, EncodingType: "url" }, { Bucket }],
    ListObjectsV2: [
      { Bucket, ContinuationToken: NextContinuationToken, FetchOwner: true },
      { ...page, StartAfter: "a", OptionalObjectAttributes: ["RestoreStatus"] },
    ],
    ListObjectVersions: [{ ...page, KeyMarker: "a/b.txt", VersionIdMarker: VersionId }, { Bucket }],
    ListMultipartUploads: [
      { ...page, KeyMarker: "parts", UploadIdMarker: UploadId, MaxUploads: 1 },
      { Bucket },
    ],
    CreateMultipartUpload: [
      object({ ...described, ChecksumAlgorithm: "CRC32C", ChecksumType: "FULL_OBJECT" }),
    ],
    UploadPart: [upload({ PartNumber: 2, Body: "more" }), upload({ PartNumber: 1, ...stream() })],
    UploadPartCopy: [upload({ PartNumber: 2, CopySource })],
    ListParts: [upload({ MaxParts: 1, PartNumberMarker: "0" })],
    CompleteMultipartUpload: [upload({ MultipartUpload: { Parts }, MpuObjectSize: 4 })],
    AbortMultipartUpload: [upload()],
  };
  inputs.PutBucketLifecycleConfiguration.push({ Bucket, LifecycleConfiguration: { Rules: [dated] } });
  inputs.PutObjectLockConfiguration.push({
    Bucket,
    ObjectLockConfiguration: { ObjectLockEnabled: "Enabled", Rule: retention },
  });
  const other = (name) => {
    const Id = SETTINGS[name.replace(/^(Get|Delete)/, "")]?.Id;
    return object({ Id, AnnotationName: "n", RenameSource: "a", RequestRoute: "r", RequestToken: "t" });
  };
  return { inputs, other };
}

export async function vectorInputs(client) {
  const bucket = { vectorBucketName: "media" };
  const index = { ...bucket, indexName: "movies" };
  const shape = { dataType: "float32", dimension: 3, distanceMetric: "cosine" };
  const metadataConfiguration = { nonFilterableMetadataKeys: ["plot"] };
  const metadata = { year: 1975, genres: ["horror"], seen: true, plot: "a shark" };
  const vectors = ["a", "b", "c"].map((key, i) => ({ key, data: { float32: [1, i, 0.5] }, metadata }));
  const { vectorBucketArn } = await client.createVectorBucket(bucket);
  await client.createVectorBucket({ vectorBucketName: "empty" });
  const { indexArn } = await client.createIndex({ ...index, ...shape, metadataConfiguration });
  await client.putVectors({ indexArn, vectors });
  const withPolicy = {
    vectorBucketArn,
    policy: policy("s3vectors:GetVectors", `${vectorBucketArn}/index/*`),
  };
  await client.putVectorBucketPolicy(withPolicy);
  const { nextToken } = await client.listVectors({ indexArn, maxResults: 1 });

  const creation = { tags: { team: "a" }, encryptionConfiguration: { sseType: "AES256" } };
  const everything = { returnData: true, returnMetadata: true };
  const filter = {
    $or: [{ year: { $gte: 1970, $lt: 1980 } }, { $and: [{ genres: { $in: ["horror"] } }, { seen: true }] }],
  };
  const query = { ...index, topK: 2, queryVector: { float32: [1, 0, 0] }, returnDistance: true };
  const inputs = {
    CreateVectorBucket: [{ vectorBucketName: "new", ...creation }],
    DeleteVectorBucket: [{ vectorBucketName: "empty" }],
    ListVectorBuckets: [{ maxResults: 1, prefix: "m" }],
    CreateIndex: [{ ...bucket, indexName: "new", ...shape, metadataConfiguration, ...creation }],
    ListIndexes: [{ ...bucket, maxResults: 1, prefix: "m" }],
    PutVectorBucketPolicy: [withPolicy],
    PutVectors: [{ ...index, vectors: [{ ...vectors[0], key: "new" }, vectors[1]] }],
    GetVectors: [{ ...index, keys: ["a", "b", "new"], ...everything }],
    DeleteVectors: [{ indexArn, keys: ["a", "b"] }],
    ListVectors: [
      { indexArn, nextToken, ...everything },
      { ...index, segmentCount: 2, segmentIndex: 1, maxResults: 1 },
    ],
    QueryVectors: [query, { ...query, filter, returnMetadata: true }],
    TagResource: [{ resourceArn: indexArn, tags: { team: "a" } }],
    UntagResource: [{ resourceArn: vectorBucketArn, tagKeys: ["team", "era"] }],
    ListTagsForResource: [{ resourceArn: indexArn }],
  };
  return { inputs, other: (name) => (name.includes("Bucket") ? bucket : index) };
}

export function bedrockInputs() {
  const texts = { texts: ["a shark", "a town"], input_type: "search_query", embedding_types: ["int8"] };
  const text = { truncationMode: "END", value: "a shark" };
  const bodies = {
    "amazon.titan-embed-text-v1": { inputText: "a shark" },
    "amazon.titan-embed-text-v2:0": {
      inputText: "a",
      dimensions: 256,
      normalize: false,
      embeddingTypes: ["binary"],
    },
    "cohere.embed-english-v3": { ...texts, truncate: "END" },
    "us.cohere.embed-v4:0": { ...texts, output_dimension: 256, max_tokens: 2 },
    "amazon.nova-2-multimodal-embeddings-v1:0": {
      taskType: "SINGLE_EMBEDDING",
      singleEmbeddingParams: { embeddingPurpose: "GENERIC_INDEX", embeddingDimension: 256, text },
    },
  };
  const InvokeModel = Object.entries(bodies).map(([modelId, body]) => ({
    modelId,
    contentType: "application/json",
    accept: "application/json",
    body: JSON.stringify(body),
  }));
  const names = { modelId: "m", guardrailIdentifier: "g", guardrailVersion: "1", invocationArn: "a" };
  const chat = [
    { modelId: "amazon.nova-lite-v1:0", messages: [{ role: "user", content: [{ text: "A shark?" }] }] },
  ];
  return { inputs: { InvokeModel, Converse: chat, ConverseStream: chat }, other: () => names };
}
