import type { ObjectLockConfiguration, ServerSideEncryptionRule } from "@aws-sdk/client-s3";
import type {
  CorsRule,
  LifecycleRule,
  NotificationConfiguration,
  ObjectOwnership,
  PublicAccessBlock,
  StoredDocument,
} from "../../api/bucket-documents.js";
import type { BucketOptions } from "../../api/buckets.js";
import type { PolicyDocument } from "../../api/options.js";
import type { Acl } from "../access/acl.js";
import type { Tag } from "../state.js";

/** One of several configurations of a kind. */
export type NamedDocument = StoredDocument & { readonly Id: string };

/** Part of the data format. A setting that was never made, or was deleted, is absent. */
export interface BucketSettings {
  /** Absent until versioning is first turned on. */
  readonly versioning?: "Enabled" | "Suspended";
  /** Present once object lock is on. */
  readonly objectLock?: ObjectLockConfiguration;
  readonly encryption: ServerSideEncryptionRule;
  /** The default encryption was put, rather than left as AWS makes it. */
  readonly encryptionWasPut?: true;
  readonly storageClass?: BucketOptions["storageClass"];
  readonly tags?: readonly Tag[];
  readonly cors?: readonly CorsRule[];
  readonly lifecycle?: readonly LifecycleRule[];
  readonly transitionMinimumSize?: BucketOptions["transitionMinimumSize"];
  readonly notifications?: NotificationConfiguration;
  /** `text` is what was sent, and what is sent back. */
  readonly policy?: { readonly text: string; readonly document: PolicyDocument; readonly isPublic: boolean };
  /** Absent for a private bucket. */
  readonly acl?: Acl;
  readonly ownership?: ObjectOwnership;
  readonly publicAccessBlock?: PublicAccessBlock;
  readonly abac?: "Enabled" | "Disabled";
  readonly accelerate?: "Enabled" | "Suspended";
  readonly payer?: "Requester" | "BucketOwner";
  readonly website?: StoredDocument;
  readonly logging?: StoredDocument;
  readonly replication?: StoredDocument;
  readonly analytics?: readonly NamedDocument[];
  readonly inventory?: readonly NamedDocument[];
  readonly metrics?: readonly NamedDocument[];
  readonly intelligentTiering?: readonly NamedDocument[];
}

export type Field = keyof BucketSettings;
export type ValueOf<F extends Field> = NonNullable<BucketSettings[F]>;
