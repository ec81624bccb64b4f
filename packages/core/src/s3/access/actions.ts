function actions(verbs: string, nouns: string): string[] {
  return verbs.split(" ").flatMap((verb) => nouns.split(" ").map((noun) => `s3:${verb}${noun}`));
}

/** The IAM actions whose resource is an object. */
export const OBJECT_ACTIONS: readonly string[] = [
  ...actions("Get Put Delete", "Object ObjectTagging ObjectVersionTagging ObjectAnnotation"),
  ...actions("Get Put Delete", "ObjectVersionAnnotation"),
  ...actions("Get Put", "ObjectAcl ObjectVersionAcl ObjectLegalHold ObjectRetention"),
  ...actions("Get", "ObjectVersion ObjectAttributes ObjectVersionAttributes ObjectVersionForReplication"),
  ...actions(
    "Get",
    "ObjectTorrent ObjectVersionTorrent IncompleteUpload ObjectVersionAnnotationForReplication",
  ),
  ...actions("List", "MultipartUploadParts ObjectAnnotations ObjectVersionAnnotations"),
  ...actions("Replicate", "Object Delete Tags ObjectAnnotation"),
  "s3:AbortMultipartUpload",
  "s3:BypassGovernanceRetention",
  "s3:DeleteObjectVersion",
  "s3:InitiateReplication",
  "s3:ObjectOwnerOverrideToBucketOwner",
  "s3:RestoreObject",
  "s3:UpdateObjectEncryption",
];

/** The IAM actions whose resource is a bucket, and that its policy may name. */
export const BUCKET_ACTIONS: readonly string[] = [
  ...actions("GetBucket PutBucket", "Abac Acl CORS DefaultStorageClass Logging Notification Policy Tagging"),
  ...actions("GetBucket PutBucket", "ObjectLockConfiguration OwnershipControls PublicAccessBlock"),
  ...actions("GetBucket PutBucket", "RequestPayment Versioning Website"),
  ...actions("Get Put", "AccelerateConfiguration AnalyticsConfiguration EncryptionConfiguration"),
  ...actions("Get Put", "IntelligentTieringConfiguration InventoryConfiguration LifecycleConfiguration"),
  ...actions("Get Put", "MetricsConfiguration ReplicationConfiguration"),
  ...actions("Get", "BucketLocation BucketPolicyStatus"),
  ...actions("List", "Bucket BucketVersions BucketMultipartUploads TagsForResource"),
  ...actions("Delete", "Bucket BucketPolicy BucketWebsite"),
  ...actions("Create Get Delete", "BucketMetadataTableConfiguration"),
  ...actions("UpdateBucketMetadataAnnotation UpdateBucketMetadataInventory", "TableConfiguration"),
  ...actions("Tag Untag", "Resource"),
  "s3:UpdateBucketMetadataJournalTableConfiguration",
  "s3:PauseReplication",
  "s3:AllowVendedLogDeliveryForResource",
];
