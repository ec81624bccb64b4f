import type { Context } from "../../service/context.js";
import { createIndex } from "./create-index.js";
import { createVectorBucket } from "./create-vector-bucket.js";
import { deleteIndex } from "./delete-index.js";
import { deleteVectorBucket } from "./delete-vector-bucket.js";
import { deleteVectorBucketPolicy } from "./delete-vector-bucket-policy.js";
import { deleteVectors } from "./delete-vectors.js";
import { getIndex } from "./get-index.js";
import { getVectorBucket } from "./get-vector-bucket.js";
import { getVectorBucketPolicy } from "./get-vector-bucket-policy.js";
import { getVectors } from "./get-vectors.js";
import { listIndexes } from "./list-indexes.js";
import { listTagsForResource } from "./list-tags-for-resource.js";
import { listVectorBuckets } from "./list-vector-buckets.js";
import { listVectors } from "./list-vectors.js";
import { putVectorBucketDefaultIndexMode } from "./put-vector-bucket-default-index-mode.js";
import { putVectorBucketPolicy } from "./put-vector-bucket-policy.js";
import { putVectors } from "./put-vectors.js";
import { queryVectors } from "./query-vectors.js";
import { tagResource } from "./tag-resource.js";
import { untagResource } from "./untag-resource.js";
import { updateIndexMode } from "./update-index-mode.js";
import { updateMetadataConfiguration } from "./update-metadata-configuration.js";

/** Takes the request's members as they were sent, and checks them itself. */
type Operation = (context: Context, input: unknown) => object;

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    CreateIndex: createIndex,
    CreateVectorBucket: createVectorBucket,
    DeleteIndex: deleteIndex,
    DeleteVectorBucket: deleteVectorBucket,
    DeleteVectorBucketPolicy: deleteVectorBucketPolicy,
    DeleteVectors: deleteVectors,
    GetIndex: getIndex,
    GetVectorBucket: getVectorBucket,
    GetVectorBucketPolicy: getVectorBucketPolicy,
    GetVectors: getVectors,
    ListIndexes: listIndexes,
    ListTagsForResource: listTagsForResource,
    ListVectorBuckets: listVectorBuckets,
    ListVectors: listVectors,
    PutVectorBucketDefaultIndexMode: putVectorBucketDefaultIndexMode,
    PutVectorBucketPolicy: putVectorBucketPolicy,
    PutVectors: putVectors,
    QueryVectors: queryVectors,
    TagResource: tagResource,
    UntagResource: untagResource,
    UpdateIndexMode: updateIndexMode,
    UpdateMetadataConfiguration: updateMetadataConfiguration,
  }),
);
