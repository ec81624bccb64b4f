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

const WRITES = ["s3:PutObject", "s3:BypassGovernanceRetention"];
const ACL_WRITES = [...WRITES, ...actions("Put", "ObjectAcl ObjectVersionAcl")];

/** From AWS's Service Authorization Reference. Keys that every action has are left out. */
const ACTIONS_BY_KEY: readonly [key: RegExp, actions: readonly string[]][] = [
  [/^(prefix|delimiter|max-keys)$/, actions("ListBucket", " Versions MultipartUploads")],
  [/^x-amz-(acl|grant-.*)$/, [...ACL_WRITES, "s3:PutBucketAcl"]],
  [/^x-amz-storage-class$/, ACL_WRITES],
  [/^x-amz-(copy-source|metadata-directive|website-redirect-location)$/, WRITES],
  [/^x-amz-server-side-encryption/, [...WRITES, "s3:ReplicateObject", "s3:UpdateObjectEncryption"]],
  [/^requestobjecttag/, [...WRITES, ...actions("Put", "ObjectTagging ObjectVersionTagging")]],
  [/^object-lock-legal-hold$/, actions("Put", "Object ObjectLegalHold")],
  [
    /^object-lock-(mode|retain-until-date|remaining-retention-days)$/,
    actions("Put", "Object ObjectRetention"),
  ],
  [/^if-match$/, actions("Put Delete", "Object")],
  [/^(if-none-match|objectcreationoperation)$/, ["s3:PutObject"]],
  [/^versionid$/, OBJECT_ACTIONS.filter((action) => /Version(?!.*ForReplication)/.test(action))],
  [
    /^existingobjecttag\//,
    OBJECT_ACTIONS.filter((action) =>
      /(Tagging|Acl|Attributes|Annotations?|Encryption|GetObject(Version)?)$/.test(action),
    ),
  ],
];

/** The actions that have this condition key, or undefined if it suits any. */
export function actionsWithKey(key: string): readonly string[] | undefined {
  const [service, name = ""] = key.toLowerCase().split(":");
  return service === "s3" ? ACTIONS_BY_KEY.find(([pattern]) => pattern.test(name))?.[1] : undefined;
}
