import type { Readable } from "node:stream";
import type {
  AclGrant,
  CannedAcl,
  CorsRule,
  DefaultRetention,
  EncryptionRule,
  LifecycleRule,
  NotificationConfiguration,
  ObjectOwnership,
  PublicAccessBlock,
  StoredDocument,
} from "./bucket-documents.js";
import type { PolicyDocument } from "./options.js";

/**
 * A bucket's settings. Switches are plain values. Rules and other documents are written exactly as
 * the AWS SDK takes them, and throw where AWS would return an error.
 *
 * @example
 * s3.createBucket("uploads", {
 *   versioning: true,
 *   cors: [{ AllowedOrigins: ["*"], AllowedMethods: ["PUT"] }],
 * });
 */
export interface BucketOptions {
  region?: string;
  versioning?: boolean | "suspended";
  tags?: Record<string, string>;
  cors?: CorsRule[];
  lifecycle?: LifecycleRule[];
  /** `varies_by_storage_class` lets objects under 128 KiB move to GLACIER and DEEP_ARCHIVE. */
  transitionMinimumSize?: "all_storage_classes_128K" | "varies_by_storage_class";
  /** A public policy also needs `publicAccessBlock: false`. */
  policy?: PolicyDocument;
  /** Needs ACLs on, as with `ownership: "ObjectWriter"`. */
  acl?: CannedAcl | AclGrant[];
  /** `false` removes the ownership controls, which turns ACLs on. */
  ownership?: ObjectOwnership | false;
  publicAccessBlock?: boolean | PublicAccessBlock;
  /** The default for new objects. */
  encryption?: "AES256" | "aws:kms" | "aws:kms:dsse" | EncryptionRule;
  /** The default for new objects. */
  storageClass?: "STANDARD" | "INTELLIGENT_TIERING";
  /** Turns versioning on too. */
  objectLock?: boolean | DefaultRetention;
  notifications?: NotificationConfiguration;
  /** Whether policies may read the bucket's tags as `aws:ResourceTag`. */
  abac?: boolean;
  accelerate?: boolean | "suspended";
  requesterPays?: boolean;
  /** The SDK's `WebsiteConfiguration`. */
  website?: StoredDocument;
  /** The SDK's `LoggingEnabled`. */
  logging?: StoredDocument;
  /** The SDK's `ReplicationConfiguration`. */
  replication?: StoredDocument;
  /** The SDK's `AnalyticsConfiguration`s. */
  analytics?: StoredDocument[];
  /** The SDK's `InventoryConfiguration`s. */
  inventory?: StoredDocument[];
  /** The SDK's `MetricsConfiguration`s. */
  metrics?: StoredDocument[];
  /** The SDK's `IntelligentTieringConfiguration`s. */
  intelligentTiering?: StoredDocument[];
}

export interface WriteOptions {
  /** The content type. */
  type?: string;
  metadata?: Record<string, string>;
  tags?: Record<string, string>;
  /** Such as `STANDARD_IA` or `GLACIER`. */
  storageClass?: string;
  cacheControl?: string;
  contentDisposition?: string;
  contentEncoding?: string;
  contentLanguage?: string;
  /** Default: the bucket's. */
  encryption?: "AES256" | "aws:kms" | "aws:kms:dsse";
  /** Only with a KMS `encryption`. */
  kmsKeyId?: string;
  /** Needs ACLs on in the bucket. */
  acl?: CannedAcl;
}

/** An object's metadata, without its bytes. */
export interface ObjectStat {
  key: string;
  size: number;
  /** The content type. */
  type: string;
  /** With its quotes, as the SDK gives it. */
  etag: string;
  lastModified: Date;
  metadata: Record<string, string>;
  tags: Record<string, string>;
  storageClass: string;
  versionId?: string;
  cacheControl?: string;
  contentDisposition?: string;
  contentEncoding?: string;
  contentLanguage?: string;
  /** `AES256`, `aws:kms` or `SSE-C`. */
  encryption: string;
}

export interface PresignOptions {
  /** Default `GET`. */
  method?: "GET" | "PUT" | "HEAD" | "DELETE";
  /** In seconds. Default 900. */
  expiresIn?: number;
}

/**
 * A bucket, by name. It reads and writes the state of whichever test is running.
 *
 * @example
 * const posters = s3.createBucket("posters");
 * posters.write("alien.txt", "In space", { type: "text/plain" });
 * posters.text("alien.txt"); // "In space"
 */
export interface Bucket {
  readonly name: string;
  /** A `file` is relative to the project's root, and its extension gives the default `type`. */
  write(
    key: string,
    body: string | ArrayBufferView | ArrayBuffer | { file: string | URL },
    options?: WriteOptions,
  ): ObjectStat;
  /** Decompressed, if the object says that it is compressed. So is `json`. */
  text(key: string): string;
  json<T = unknown>(key: string): T;
  bytes(key: string): Buffer;
  /** Reads a piece at a time, so an object of any size takes little memory. */
  stream(key: string): Readable;
  stat(key: string): ObjectStat;
  exists(key: string): boolean;
  /** As DeleteObject: a missing key is no error, and a versioned bucket gets a delete marker. */
  delete(key: string): void;
  /** The keys of the live objects, in S3's order. */
  list(options?: { prefix?: string }): string[];
  /** A URL that needs no credentials. */
  presign(key: string, options?: PresignOptions): string;
}
