import type { S3Client } from "@aws-sdk/client-s3";
import type { S3VectorsClient } from "@aws-sdk/client-s3vectors";
import type { Bucket, BucketOptions } from "./buckets.js";
import type { ControlMembers } from "./controls.js";
import type { SeedOptions, SeedSource } from "./fixtures.js";
import type { Index, IndexOptions } from "./indexes.js";
import type { StackMembers } from "./stacks.js";

/** Give this to any of the three AWS clients. */
export interface ClientConfig {
  endpoint: string;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
  forcePathStyle: true;
}

/** A saved state. It lasts as long as the test, block or server in which it was taken. */
export interface Snapshot {
  readonly id: string;
}

export interface ConnectionMembers {
  readonly endpoint: string;
  readonly clientConfig: ClientConfig;
  /** The variables that point a process at this server. */
  readonly env: Record<string, string>;
  /** A client of the project's own `@aws-sdk/client-s3`, which is loaded at first use. */
  readonly client: S3Client;
  /** A client of the project's own `@aws-sdk/client-s3vectors`, which is loaded at first use. */
  readonly vectorsClient: S3VectorsClient;
}

export interface StateMembers {
  /** Loads fixtures, atomically: on an error, nothing is loaded. Paths are relative to the project's root. */
  seed(source: SeedSource, options?: SeedOptions): void;
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
  /** Goes back to the baseline that the current test started from. */
  reset(): void;
}

export interface BucketMembers {
  createBucket(name: string, options?: BucketOptions): Bucket;
  /** Throws if the bucket is not empty. `force` first removes every object and version, raising no events. */
  deleteBucket(name: string, options?: { force?: boolean }): void;
  /** The names of all buckets. */
  buckets(): string[];
  bucket(name: string): Bucket;
}

export interface IndexMembers {
  /** `name` is `media/movies`, or `movies` for the vector bucket `fixtures`, which is created if needed. */
  createIndex(name: string, options?: IndexOptions): Index;
  /** Deletes an index with its vectors. Its vector bucket stays. */
  deleteIndex(name: string): void;
  /** The names of all indexes, as `vectorBucket/index`. */
  indexes(): string[];
  /** By `movies` if unambiguous, `media/movies`, or an ARN. */
  index(name: string): Index;
  embed(text: string, options?: { dimension?: number; model?: string }): number[];
}

export interface SqlMembers {
  /**
   * Runs a SELECT on an index. With EXPLAIN, the one row has the QueryVectors input as `request`.
   *
   * @example
   * s3.sql("SELECT title, distance FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5");
   */
  sql<Row = Record<string, unknown>>(statement: string): Row[];
}

/** The test's own view of Bento. Its calls are synchronous, apart from `settled`. */
export interface S3Handle
  extends ConnectionMembers,
    ControlMembers,
    StateMembers,
    BucketMembers,
    IndexMembers,
    SqlMembers,
    StackMembers {}
