import { bentoError } from "../api/bento-error.js";
import type { IndexOptions } from "../api/indexes.js";
import { DEFAULT_DIMENSION } from "../embedding/dimensions.js";
import type { VectorSet } from "../search/vector-set.js";
import type { Context } from "../service/context.js";
import { findIndex, noSuchIndex, requireIndex } from "./access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "./address.js";
import { quote } from "./errors.js";
import { applySettings } from "./index-settings.js";
import { createIndex } from "./operations/create-index.js";
import { createVectorBucket } from "./operations/create-vector-bucket.js";
import { readInput, structure } from "./shapes.js";
import { type IndexRecord, indexId, vectorBuckets, vectorIndexes } from "./state.js";

export { findIndex };

export const DEFAULT_VECTOR_BUCKET = "fixtures";

/** Finds an index as the handle names it: `movies` if only one has that name, `media/movies`, or an ARN. */
export function resolveIndex(context: Context, reference: string): IndexRecord {
  if (reference.startsWith("arn:")) {
    const input = readInput<IndexInput>(structure(INDEX_MEMBERS), { indexArn: reference });
    return requireIndex(context, indexAddress(context, input));
  }
  const [found, ...others] = reference.includes("/")
    ? [vectorIndexes.get(context.store, reference)]
    : Array.from(vectorIndexes.entries(context.store), ([, index]) => index).filter(
        ({ name }) => name === reference,
      );
  if (!found) throw noSuchIndex(context, reference);
  if (others.length === 0) return found;
  const names = [found, ...others].map((index) => `"${indexId(index as IndexRecord)}"`);
  throw bentoError(
    "NameAmbiguous",
    `${names.length} indexes are named "${reference}". Say which: ${names.join(" or ")}.`,
  );
}

/** Creates `movies` or `media/movies` through CreateIndex, and its vector bucket if there is none. */
export function addIndex(context: Context, name: string, options: IndexOptions = {}): IndexRecord {
  const { dimension = DEFAULT_DIMENSION, metric = "cosine", nonFilterable = [], search = "exact" } = options;
  if (search !== "exact" && search !== "hnsw") {
    throw bentoError("BadArgument", `The option "search" is ${quote(search)}, and takes "exact" or "hnsw".`);
  }
  const slash = name.indexOf("/");
  const vectorBucketName = slash < 0 ? DEFAULT_VECTOR_BUCKET : name.slice(0, slash);
  const indexName = name.slice(slash + 1);
  const metadataConfiguration =
    nonFilterable?.length === 0 ? undefined : { nonFilterableMetadataKeys: nonFilterable };
  const { store } = context;
  return store.transaction(() => {
    if (!vectorBuckets.get(store, vectorBucketName)) createVectorBucket(context, { vectorBucketName });
    const settings = { dataType: "float32", dimension, distanceMetric: metric, metadataConfiguration };
    createIndex(context, { vectorBucketName, indexName, ...settings }, search, options.hnsw);
    return applySettings(context, findIndex(context, vectorBucketName, indexName) as IndexRecord, options);
  });
}

/** Adds a set whose rows have passed `checkRecord` for this index. It copies no floats and reports no change. */
export function attachVectors(context: Context, index: IndexRecord, vectors: VectorSet): void {
  const current = resolveIndex(context, indexId(index));
  vectorIndexes.set(context.store, indexId(index), { ...current, vectors: current.vectors.putAll(vectors) });
}
