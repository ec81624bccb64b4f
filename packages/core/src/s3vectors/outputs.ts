import type { Metadata } from "../api/indexes.js";
import type { Row } from "../search/row.js";
import { arnOf } from "./address.js";
import { flag, type Shape } from "./shapes.js";
import type { IndexRecord, VectorBucketRecord } from "./state.js";

export interface BucketSummary {
  vectorBucketName: string;
  vectorBucketArn: string;
  /** Epoch seconds. */
  creationTime: number;
}

export interface IndexSummary {
  vectorBucketName: string;
  indexName: string;
  indexArn: string;
  creationTime: number;
}

export interface OutputVector {
  key: string;
  data?: { float32: number[] };
  metadata?: Metadata;
}

export interface ReturnFlags {
  returnData?: boolean;
  returnMetadata?: boolean;
}

export const RETURN_MEMBERS: Record<string, Shape> = { returnData: flag, returnMetadata: flag };

export function bucketSummary({ name, createdAt }: VectorBucketRecord, arn: string): BucketSummary {
  return { vectorBucketName: name, vectorBucketArn: arn, creationTime: Math.floor(createdAt / 1000) };
}

export function indexSummary(
  { vectorBucket, name, createdAt }: IndexRecord,
  bucketArn: string,
): IndexSummary {
  return {
    vectorBucketName: vectorBucket,
    indexName: name,
    indexArn: arnOf({ vectorBucket, bucketArn, index: name }),
    creationTime: Math.floor(createdAt / 1000),
  };
}

export function outputVector(row: Row, { returnData, returnMetadata }: ReturnFlags): OutputVector {
  return {
    key: row.key,
    data: returnData ? { float32: Array.from(row.vector) } : undefined,
    metadata: returnMetadata ? row.metadata : undefined,
  };
}
