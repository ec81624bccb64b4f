import type { ObjectLockConfiguration, ServerSideEncryptionRule } from "@aws-sdk/client-s3";

export interface BucketSettings {
  /** Absent until versioning is first turned on. */
  readonly versioning?: "Enabled" | "Suspended";
  /** Present once object lock is on. */
  readonly objectLock?: ObjectLockConfiguration;
  readonly encryption: ServerSideEncryptionRule;
}
