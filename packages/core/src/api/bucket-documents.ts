// The documents in `BucketOptions`, under the AWS SDK's member names. They are declared here so
// that the types hold without the SDK installed.

export type CannedAcl =
  | "private"
  | "public-read"
  | "public-read-write"
  | "authenticated-read"
  | "aws-exec-read"
  | "bucket-owner-read"
  | "bucket-owner-full-control"
  | "log-delivery-write";

export interface AclGrant {
  Grantee: { Type: "CanonicalUser" | "Group"; ID?: string; URI?: string };
  Permission: "READ" | "WRITE" | "READ_ACP" | "WRITE_ACP" | "FULL_CONTROL";
}

export type ObjectOwnership = "BucketOwnerEnforced" | "BucketOwnerPreferred" | "ObjectWriter";

export interface PublicAccessBlock {
  BlockPublicAcls?: boolean;
  IgnorePublicAcls?: boolean;
  BlockPublicPolicy?: boolean;
  RestrictPublicBuckets?: boolean;
}

export interface CorsRule {
  ID?: string;
  AllowedOrigins: string[];
  AllowedMethods: string[];
  AllowedHeaders?: string[];
  ExposeHeaders?: string[];
  MaxAgeSeconds?: number;
}

export interface EncryptionRule {
  ApplyServerSideEncryptionByDefault?: { SSEAlgorithm: string; KMSMasterKeyID?: string };
  BucketKeyEnabled?: boolean;
  /** `{ EncryptionType: ["NONE"] }` allows SSE-C. */
  BlockedEncryptionTypes?: { EncryptionType?: ("NONE" | "SSE-C")[] };
}

export interface DefaultRetention {
  Mode: "GOVERNANCE" | "COMPLIANCE";
  Days?: number;
  Years?: number;
}

export interface LifecycleTag {
  Key: string;
  Value: string;
}

export interface LifecycleBounds {
  Prefix?: string;
  ObjectSizeGreaterThan?: number;
  ObjectSizeLessThan?: number;
}

/** Dates are midnight UTC, such as `2030-01-01`. */
export interface LifecycleRule {
  ID?: string;
  Status: "Enabled" | "Disabled";
  /** `{}` selects every object. */
  Filter?: LifecycleBounds & { Tag?: LifecycleTag; And?: LifecycleBounds & { Tags?: LifecycleTag[] } };
  /** The older form of `Filter`. */
  Prefix?: string;
  Expiration?: { Days?: number; Date?: string; ExpiredObjectDeleteMarker?: boolean };
  Transitions?: { Days?: number; Date?: string; StorageClass: string }[];
  NoncurrentVersionExpiration?: { NoncurrentDays: number; NewerNoncurrentVersions?: number };
  NoncurrentVersionTransitions?: {
    NoncurrentDays: number;
    NewerNoncurrentVersions?: number;
    StorageClass: string;
  }[];
  AbortIncompleteMultipartUpload?: { DaysAfterInitiation: number };
}

export interface NotificationRule {
  Id?: string;
  /** Such as `s3:ObjectCreated:*`. */
  Events: string[];
  Filter?: { Key?: { FilterRules?: { Name: string; Value: string }[] } };
}

export interface NotificationConfiguration {
  QueueConfigurations?: (NotificationRule & { QueueArn: string })[];
  TopicConfigurations?: (NotificationRule & { TopicArn: string })[];
  LambdaFunctionConfigurations?: (NotificationRule & { LambdaFunctionArn: string })[];
  EventBridgeConfiguration?: Record<string, never>;
}

/** A setting that is checked, stored and returned, and has no effect. */
export type StoredDocument = Record<string, unknown>;
