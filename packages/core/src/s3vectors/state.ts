import type { HnswOptions } from "../api/indexes.js";
import type { PolicyDocument } from "../api/options.js";
import type { TextField } from "../search/text/postings.js";
import type { VectorSet } from "../search/vector-set.js";
import { Table } from "../store/table.js";

export type IndexMode = "CLASSIC" | "ENHANCED";
export type Tags = Readonly<Record<string, string>>;

export interface Encryption {
  readonly sseType: "AES256" | "aws:kms";
  readonly kmsKeyArn?: string;
}

export interface VectorBucketRecord {
  readonly name: string;
  readonly createdAt: number;
  readonly encryption: Encryption;
  readonly tags: Tags;
  readonly policy?: PolicyDocument;
  readonly defaultIndexMode: IndexMode;
  /** Whether it imitates a bucket from before index modes, the only kind that takes CLASSIC. */
  readonly allowsClassic: boolean;
}

/** What decides whether a vector may be stored in an index. */
export interface IndexRules {
  readonly dimension: number;
  readonly metric: "cosine" | "euclidean";
  readonly nonFilterable: readonly string[];
  readonly mode: IndexMode;
}

export interface IndexRecord extends IndexRules {
  readonly vectorBucket: string;
  readonly name: string;
  /** As its creator was given it. On the wire, each client sees the ARN in its own region. */
  readonly arn: string;
  readonly createdAt: number;
  readonly encryption: Encryption;
  readonly tags: Tags;
  /** The metadata keys that full-text search covers. Absent if there are none. */
  readonly textFields?: readonly TextField[];
  readonly search: "exact" | "hnsw";
  readonly hnsw?: HnswOptions;
  readonly vectors: VectorSet;
}

/** By name. */
export const vectorBuckets: Table<VectorBucketRecord> = new Table("vectorBuckets");
/** By `indexId`. */
export const vectorIndexes: Table<IndexRecord> = new Table("vectorIndexes");

export function indexId({ vectorBucket, name }: { vectorBucket: string; name: string }): string {
  return `${vectorBucket}/${name}`;
}
