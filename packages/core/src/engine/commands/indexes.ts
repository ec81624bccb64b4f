import { bentoError } from "../../api/bento-error.js";
import type {
  ClusterOptions,
  DenseVector,
  IndexOptions,
  IndexStat,
  Metadata,
  NearDuplicate,
  QueryResult,
  StoredVector,
  VectorInput,
} from "../../api/indexes.js";
import type { TextSearchFields } from "../../api/text-search.js";
import { defaultDimension } from "../../embedding/dimensions.js";
import { DEFAULT_MODEL } from "../../embedding/embedder.js";
import type { Exploration } from "../../s3vectors/explore.js";
import { addIndex, resolveIndex } from "../../s3vectors/load.js";
import { deleteIndex } from "../../s3vectors/operations/delete-index.js";
import { type Paging, pageOfResults } from "../../s3vectors/page-results.js";
import { checkDistinct, checkRecord, readKeys, readVector } from "../../s3vectors/records.js";
import { type IndexRecord, indexId, vectorIndexes } from "../../s3vectors/state.js";
import { setTextSearch, textSearchOf } from "../../s3vectors/text-fields.js";
import { removeVectors, writeVectors } from "../../s3vectors/writes.js";
import { type FoundClusters, findClusters } from "../../search/clusters/clusters.js";
import { nearDuplicates } from "../../search/pairs/close-pairs.js";
import type { Context } from "../../service/context.js";
import { firstFew } from "../../support/first-few.js";
import { didYouMean } from "../../support/suggest.js";
import type { CommandTable } from "./command.js";

/** `index` is anything that `s3.index()` takes. */
type In<More = unknown> = { index: string } & More;
type Query = Omit<Exploration, "vector" | "except" | "depth"> & Paging;

export const indexCommands = {
  "index.create": (context, { name, options }: { name: string; options?: IndexOptions }): IndexStat =>
    statOf(addIndex(context, name, options)),

  "index.drop"(context, { index }: In): void {
    const { vectorBucket, name } = resolveIndex(context, index);
    deleteIndex(context, { vectorBucketName: vectorBucket, indexName: name });
  },

  "index.setTextSearch"(context, { index, fields }: In<{ fields: TextSearchFields }>): void {
    setTextSearch(context, resolveIndex(context, index), fields);
  },

  "index.names": ({ store }, _: object): string[] => Array.from(vectorIndexes.entries(store), ([id]) => id),

  "index.stat": (context, { index }: In): IndexStat => statOf(resolveIndex(context, index)),

  async "index.put"(
    context,
    { index: name, records }: In<{ records: readonly VectorInput[] }>,
  ): Promise<void> {
    const before = resolveIndex(context, name);
    const texts = records.flatMap(({ vector, text }) => (vector === undefined ? (text ?? "") : []));
    const embedded = (await embed(context, texts, before.dimension)).values();
    // The app may have written to the index while the texts were being embedded.
    const index = resolveIndex(context, indexId(before));
    const rows = records.map((record, place) =>
      checkRecord(
        index,
        { ...record, vector: record.vector ?? (embedded.next().value as Float32Array) },
        place,
      ),
    );
    checkDistinct(rows.map(({ key }) => key));
    writeVectors(context, index, rows);
  },

  "index.get"(context, { index, keys }: In<{ keys: readonly string[] }>): StoredVector[] {
    const { vectors } = resolveIndex(context, index);
    return readKeys(keys)
      .flatMap((key) => vectors.get(key) ?? [])
      .map(({ key, vector, metadata, sparse }) => ({
        key,
        vector: Array.from(vector),
        metadata,
        ...(sparse && { sparse }),
      }));
  },

  "index.list": (context, { index, prefix }: In<{ prefix?: string }>): string[] =>
    Array.from(resolveIndex(context, index).vectors.heads(prefix), ({ key }) => key),

  /** With the first few keys, for a message. */
  "index.count"(context, { index, prefix }: In<{ prefix: string }>): { count: number; first: string[] } {
    const { vectors } = resolveIndex(context, index);
    return { count: vectors.count(prefix), first: firstFew(vectors.heads(prefix)).map(({ key }) => key) };
  },

  /** For predicates, which cannot leave the test's thread. */
  "index.metadata": (context, { index }: In): [key: string, metadata: Metadata][] =>
    Array.from(resolveIndex(context, index).vectors.heads(), ({ key, metadata }) => [key, metadata]),

  "index.delete"(context, { index, keys }: In<{ keys: readonly string[] }>): void {
    removeVectors(context, resolveIndex(context, index), [...new Set(readKeys(keys))]);
  },

  /** With neither `text` nor `vector`, it ranks by `sparse` or `fullText` alone. */
  async "index.query"(
    context,
    input: In<Query & { text?: string; vector?: DenseVector }>,
  ): Promise<QueryResult[]> {
    const { index, text, vector: given } = input;
    const texts = text === undefined ? [] : [text];
    const [embedded] = await embed(context, texts, resolveIndex(context, index).dimension);
    const vector = given === undefined ? embedded : readVector(given, "/queryVector/float32");
    return pageOfResults(resolveIndex(context, index), { ...input, vector });
  },

  "index.similarTo"(context, { index: name, key, ...query }: In<Query & { key: string }>): QueryResult[] {
    const index = resolveIndex(context, name);
    const row = index.vectors.get(key);
    if (row) return pageOfResults(index, { ...query, vector: row.vector, except: key });
    const suggestion = didYouMean(
      key,
      Array.from(index.vectors.heads(), (head) => head.key),
    );
    throw bentoError("NameNotFound", `The index "${indexId(index)}" has no vector "${key}".${suggestion}`, {
      status: 404,
    });
  },

  "index.nearDuplicates"(
    context,
    { index, ...options }: In<{ maxDistance: number; limit?: number }>,
  ): NearDuplicate[] {
    const { vectors, metric } = resolveIndex(context, index);
    return nearDuplicates(vectors, metric, options);
  },

  "index.clusters"(
    context,
    { index, options, withCentroids }: In<{ options: ClusterOptions; withCentroids: boolean }>,
  ): FoundClusters {
    const { vectors, metric } = resolveIndex(context, index);
    return findClusters(vectors, metric, options, withCentroids);
  },

  async embed(context, input: { text: string; dimension?: number; model?: string }): Promise<number[]> {
    const [vector] = await embed(
      context,
      [input.text],
      input.dimension ?? defaultDimension(input.model),
      input.model,
    );
    return Array.from(vector as Float32Array);
  },
} satisfies CommandTable;

async function embed(
  context: Context,
  texts: string[],
  dimension: number,
  model = DEFAULT_MODEL,
): Promise<Float32Array[]> {
  return texts.length === 0 ? [] : context.embedder.embed(texts, { dimension, model });
}

function statOf({
  name,
  vectorBucket,
  arn,
  dimension,
  metric,
  nonFilterable,
  search,
  hnsw,
  textFields,
  vectors,
}: IndexRecord): IndexStat {
  return {
    name,
    vectorBucket,
    arn,
    dimension,
    metric,
    nonFilterable: [...nonFilterable],
    search,
    ...(hnsw && { hnsw }),
    ...(textFields && { textSearch: textSearchOf({ textFields }) }),
    count: vectors.size,
  };
}
