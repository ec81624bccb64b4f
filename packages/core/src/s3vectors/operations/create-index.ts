import { bentoError } from "../../api/bento-error.js";
import { MAX_DIMENSION } from "../../embedding/dimensions.js";
import { VectorSet } from "../../search/vector-set.js";
import type { Context } from "../../service/context.js";
import { findIndex, requireBucket } from "../access.js";
import { arnOf, BUCKET_MEMBERS, type BucketInput, bucketAddress, nameShape, withIndex } from "../address.js";
import { CREATION_MEMBERS, type CreationInput, permitCreation } from "../creation.js";
import { vectorsError } from "../errors.js";
import { integer, list, oneOf, readInput, required, structure } from "../shapes.js";
import { type IndexRecord, indexId, vectorBuckets, vectorIndexes } from "../state.js";
import {
  addTextFields,
  configurationsShape,
  metadataKeyShape,
  type TextSearchConfiguration,
} from "../text-fields.js";

interface Input extends BucketInput, CreationInput {
  indexName: string;
  dimension: number;
  distanceMetric: IndexRecord["metric"];
  metadataConfiguration?: {
    nonFilterableMetadataKeys?: string[];
    textSearchConfigurations?: TextSearchConfiguration[];
  };
}

const MAX_INDEXES = 10_000;
const SHAPE = structure({
  ...BUCKET_MEMBERS,
  indexName: required(nameShape),
  dataType: required(oneOf("float32")),
  dimension: required(integer(1, MAX_DIMENSION)),
  distanceMetric: required(oneOf("euclidean", "cosine")),
  metadataConfiguration: structure({
    nonFilterableMetadataKeys: list(metadataKeyShape, [0, 10]),
    textSearchConfigurations: configurationsShape,
  }),
  ...CREATION_MEMBERS,
});

/** Only the handle and fixtures choose `search` and `hnsw`. */
export function createIndex(
  context: Context,
  given: unknown,
  search: IndexRecord["search"] = "exact",
  hnsw?: IndexRecord["hnsw"],
): { indexArn: string } {
  const input = readInput<Input>(SHAPE, given);
  if (hnsw && search !== "hnsw") {
    throw bentoError(
      "BadArgument",
      'The option "hnsw" has no effect on an exact search.\nAdd search: "hnsw", or leave it out.',
    );
  }
  const { store } = context;
  const address = withIndex(bucketAddress(context, input), input.indexName);
  const { vectorBucket, index: name } = address;
  const inherited = vectorBuckets.get(store, vectorBucket)?.encryption;
  const settings = permitCreation(context, "CreateIndex", address, input, inherited);
  const bucket = requireBucket(context, address);
  if (findIndex(context, vectorBucket, name)) {
    const hint = `"${vectorBucket}/${name}" exists already. Catch ConflictException if that is fine.`;
    throw vectorsError("ConflictException", "An index with the specified name already exists", hint);
  }
  checkQuota(context, vectorBucket);
  const index: IndexRecord = {
    vectorBucket,
    name,
    arn: arnOf(address),
    createdAt: context.now(),
    dimension: input.dimension,
    metric: input.distanceMetric,
    nonFilterable: input.metadataConfiguration?.nonFilterableMetadataKeys ?? [],
    ...settings,
    mode: bucket.defaultIndexMode,
    search,
    ...(hnsw && { hnsw }),
    vectors: VectorSet.empty(input.dimension),
  };
  const searchable = input.metadataConfiguration?.textSearchConfigurations ?? [];
  vectorIndexes.set(store, indexId(index), addTextFields(index, searchable, "metadataConfiguration"));
  context.emit({ kind: "vectors", name: "IndexCreated", vectorBucket, index: name, keys: [] });
  return { indexArn: index.arn };
}

function checkQuota({ store }: Context, vectorBucket: string): void {
  if (vectorIndexes.size(store) < MAX_INDEXES) return;
  if (Array.from(vectorIndexes.entries(store, `${vectorBucket}/`)).length < MAX_INDEXES) return;
  const hint = `A vector bucket has at most ${MAX_INDEXES} indexes. Delete some, or use another bucket.`;
  throw vectorsError("ServiceQuotaExceededException", "The index quota has been reached", hint);
}
