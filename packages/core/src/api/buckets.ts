import type { Readable } from "node:stream";

export interface BucketOptions {
  versioning?: boolean;
}

export interface WriteOptions {
  /** The content type. */
  type?: string;
  metadata?: Record<string, string>;
  tags?: Record<string, string>;
}

/** What is known of an object, short of its bytes. */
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

/** A bucket, by name. It reads and writes the state of whichever test is running. */
export interface Bucket {
  readonly name: string;
  write(key: string, body: string | Uint8Array, options?: WriteOptions): ObjectStat;
  text(key: string): string;
  json<T = unknown>(key: string): T;
  bytes(key: string): Buffer;
  stream(key: string): Readable;
  stat(key: string): ObjectStat;
  exists(key: string): boolean;
  delete(key: string): void;
  /** The keys of the live objects, in S3's order. */
  list(options?: { prefix?: string }): string[];
  presign(key: string, options?: PresignOptions): string;
}
