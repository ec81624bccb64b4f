/** By method. */
export type Operations = Readonly<Partial<Record<string, string>>>;

/** By the query parameter that selects them; "" holds those that need none. */
export type Catalogue = Readonly<Record<string, Operations>>;

function setting(name: string): Operations {
  return { GET: `Get${name}`, PUT: `Put${name}` };
}

function removable(name: string): Operations {
  return { ...setting(name), DELETE: `Delete${name}` };
}

/** Every operation of the SDK on a bucket, whether or not Bento implements it. */
export const BUCKET_OPERATIONS: Catalogue = {
  "": {
    GET: "ListObjects",
    HEAD: "HeadBucket",
    PUT: "CreateBucket",
    DELETE: "DeleteBucket",
    POST: "PostObject",
  },
  abac: setting("BucketAbac"),
  accelerate: setting("BucketAccelerateConfiguration"),
  acl: setting("BucketAcl"),
  analytics: removable("BucketAnalyticsConfiguration"),
  cors: removable("BucketCors"),
  "default-storage-class": setting("BucketDefaultStorageClass"),
  delete: { POST: "DeleteObjects" },
  encryption: removable("BucketEncryption"),
  "intelligent-tiering": removable("BucketIntelligentTieringConfiguration"),
  inventory: removable("BucketInventoryConfiguration"),
  lifecycle: { ...setting("BucketLifecycleConfiguration"), DELETE: "DeleteBucketLifecycle" },
  "list-type": { GET: "ListObjectsV2" },
  location: { GET: "GetBucketLocation" },
  logging: setting("BucketLogging"),
  metadataAnnotationTable: { PUT: "UpdateBucketMetadataAnnotationTableConfiguration" },
  metadataConfiguration: {
    GET: "GetBucketMetadataConfiguration",
    POST: "CreateBucketMetadataConfiguration",
    DELETE: "DeleteBucketMetadataConfiguration",
  },
  metadataInventoryTable: { PUT: "UpdateBucketMetadataInventoryTableConfiguration" },
  metadataJournalTable: { PUT: "UpdateBucketMetadataJournalTableConfiguration" },
  metadataTable: {
    GET: "GetBucketMetadataTableConfiguration",
    POST: "CreateBucketMetadataTableConfiguration",
    DELETE: "DeleteBucketMetadataTableConfiguration",
  },
  metrics: removable("BucketMetricsConfiguration"),
  notification: setting("BucketNotificationConfiguration"),
  "object-lock": setting("ObjectLockConfiguration"),
  ownershipControls: removable("BucketOwnershipControls"),
  policy: removable("BucketPolicy"),
  policyStatus: { GET: "GetBucketPolicyStatus" },
  publicAccessBlock: removable("PublicAccessBlock"),
  replication: removable("BucketReplication"),
  requestPayment: setting("BucketRequestPayment"),
  session: { GET: "CreateSession" },
  tagging: removable("BucketTagging"),
  uploads: { GET: "ListMultipartUploads" },
  versioning: setting("BucketVersioning"),
  versions: { GET: "ListObjectVersions" },
  website: removable("BucketWebsite"),
};

/** Every operation of the SDK on an object. */
export const OBJECT_OPERATIONS: Catalogue = {
  "": { GET: "GetObject", HEAD: "HeadObject", PUT: "PutObject", DELETE: "DeleteObject" },
  acl: setting("ObjectAcl"),
  annotation: removable("ObjectAnnotation"),
  attributes: { GET: "GetObjectAttributes" },
  encryption: { PUT: "UpdateObjectEncryption" },
  "legal-hold": setting("ObjectLegalHold"),
  part: { GET: "GetPart" },
  renameObject: { PUT: "RenameObject" },
  restore: { POST: "RestoreObject" },
  retention: setting("ObjectRetention"),
  select: { POST: "SelectObjectContent" },
  tagging: removable("ObjectTagging"),
  torrent: { GET: "GetObjectTorrent" },
  uploadId: {
    GET: "ListParts",
    PUT: "UploadPart",
    POST: "CompleteMultipartUpload",
    DELETE: "AbortMultipartUpload",
  },
  uploads: { POST: "CreateMultipartUpload" },
};

/** What an operation becomes when the request has a copy source. */
export const COPIES: Operations = { PutObject: "CopyObject", UploadPart: "UploadPartCopy" };

/** What an operation becomes when the request lacks the parameter that picks one item. */
export const LISTS: Readonly<Record<string, { without: string; is: string }>> = {
  GetBucketAnalyticsConfiguration: { without: "id", is: "ListBucketAnalyticsConfigurations" },
  GetBucketIntelligentTieringConfiguration: {
    without: "id",
    is: "ListBucketIntelligentTieringConfigurations",
  },
  GetBucketInventoryConfiguration: { without: "id", is: "ListBucketInventoryConfigurations" },
  GetBucketMetricsConfiguration: { without: "id", is: "ListBucketMetricsConfigurations" },
  GetObjectAnnotation: { without: "annotationName", is: "ListObjectAnnotations" },
};
