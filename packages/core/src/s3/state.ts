import type { ConditionValues } from "../iam/condition-keys.js";
import type { Body } from "../store/body.js";
import type { Store } from "../store/store.js";
import { Table } from "../store/table.js";
import type { Acl } from "./access/acl.js";
import type { Algorithm } from "./checksums/algorithms.js";
import type { BucketSettings } from "./settings/types.js";

/** The id of a version written while versioning was off or suspended. */
export const NULL_VERSION = "null";

export interface BucketRecord {
  readonly name: string;
  readonly region: string;
  /** Set where the bucket was created with `EU`, the old name of eu-west-1, which S3 keeps. */
  readonly location?: "EU";
  readonly created: number;
  readonly settings: BucketSettings;
}

export interface Tag {
  readonly Key: string;
  readonly Value: string;
}

/** The headers that S3 stores with an object and sends back, by the SDK's names. */
export interface ContentHeaders {
  readonly ContentType: string;
  readonly CacheControl?: string;
  readonly ContentDisposition?: string;
  readonly ContentEncoding?: string;
  readonly ContentLanguage?: string;
  readonly Expires?: string;
  readonly WebsiteRedirectLocation?: string;
}

/** Bodies are stored in the clear. This is what a client is told, and for SSE-C what it must prove. */
export type Encryption =
  | { readonly type: "AES256" }
  | {
      readonly type: "aws:kms" | "aws:kms:dsse";
      readonly keyId: string;
      readonly context?: string;
      readonly bucketKey?: boolean;
    }
  | { readonly type: "SSE-C"; readonly keyMd5: string };

export interface Retention {
  readonly mode: "GOVERNANCE" | "COMPLIANCE";
  readonly until: number;
}

/** What a write says of an object, apart from its bytes. */
export interface Description {
  readonly headers: ContentHeaders;
  /** By lower-case name, without `x-amz-meta-`. */
  readonly metadata: Readonly<Record<string, string>>;
  readonly tags: readonly Tag[];
  readonly storageClass: string;
  readonly encryption: Encryption;
  readonly acl?: Acl;
  /** An unsigned request wrote it while ACLs were on, so the bucket's owner does not own it. */
  readonly anonymousOwner?: true;
  readonly retention?: Retention;
  readonly legalHold?: "ON" | "OFF";
}

export interface Checksum {
  readonly algorithm: Algorithm;
  readonly type: "FULL_OBJECT" | "COMPOSITE";
  /** In base64. Absent if no client has needed it yet: `checksumValue` works it out. */
  readonly value?: string;
}

export interface PartSummary {
  readonly number: number;
  readonly size: number;
  /** In the algorithm of the object's checksum, if the upload was created with one. */
  readonly checksum?: string;
}

export interface ObjectVersion extends Description {
  readonly deleteMarker?: undefined;
  readonly versionId: string;
  readonly lastModified: number;
  readonly body: Body;
  /** Without quotes. */
  readonly etag: string;
  readonly checksum: Checksum;
  /** Set if a multipart upload made it. */
  readonly parts?: readonly PartSummary[];
  readonly uploadId?: string;
  /** The temporary copy of an archived object. */
  readonly restore?: { readonly readyAt: number; readonly expiresAt: number; readonly announced?: true };
}

export interface DeleteMarker {
  readonly deleteMarker: true;
  readonly versionId: string;
  readonly lastModified: number;
}

export type Version = ObjectVersion | DeleteMarker;

export interface ObjectRecord {
  /** Newest first, and never empty. */
  readonly versions: readonly Version[];
}

export interface UploadRecord {
  readonly bucket: string;
  readonly key: string;
  readonly uploadId: string;
  readonly initiated: number;
  readonly description: Description;
  readonly checksum?: Omit<Checksum, "value">;
  /** What its first request said. Policies hold the later requests to this too. */
  readonly conditions?: ConditionValues;
  /** The key was written or deleted after the upload began. */
  readonly keyChanged?: true;
}

export interface PartRecord {
  readonly number: number;
  readonly lastModified: number;
  readonly body: Body;
  /** Without quotes. */
  readonly etag: string;
  readonly checksum?: { readonly algorithm: Algorithm; readonly value: string };
}

/** By name. */
export const buckets: Table<BucketRecord> = new Table("s3.buckets");

/** By `bucket/key`. */
export const objects: Table<ObjectRecord> = new Table("s3.objects", {
  bodies: ({ versions }) => versions.filter((version) => !version.deleteMarker).map(({ body }) => body),
  uncounted: ({ versions }) => versions[0]?.deleteMarker === true,
  timed: ({ versions }) => versions.some((version) => !version.deleteMarker && version.restore !== undefined),
});

/** Unfinished multipart uploads by `bucket/key`, oldest first, and never empty. */
export const uploads: Table<{ readonly uploads: readonly UploadRecord[] }> = new Table("s3.uploads");

/** By `uploadId/00001`. */
export const parts: Table<PartRecord> = new Table("s3.parts", { bodies: ({ body }) => [body] });

export function objectPath(bucket: string, key: string): string {
  return `${bucket}/${key}`;
}

/** Newest first. */
export function versionsOf(store: Store, bucket: string, key: string): readonly Version[] {
  return objects.get(store, objectPath(bucket, key))?.versions ?? [];
}
