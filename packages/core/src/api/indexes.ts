import type { FullTextQuery, QueryScores, TextSearchFields } from "./text-search.js";

export type MetadataValue = string | number | boolean | string[] | number[];
export type Metadata = Record<string, MetadataValue>;
export type DenseVector = readonly number[] | Float32Array;

/** The non-zero weights of a long vector, such as term weights: `{ indices: [3, 17], values: [0.5, 1.2] }`. */
export interface SparseVector {
  readonly indices: readonly number[];
  readonly values: readonly number[];
}

/**
 * How far apart two vectors are. `euclidean` is squared, as on AWS; `dot` is 1 minus the dot product;
 * `jaccard` compares the sets of non-zero positions; `hamming` counts the positions that differ.
 */
export type Metric = "cosine" | "euclidean" | "dot" | "manhattan" | "jaccard" | "hamming";

export interface IndexOptions {
  /** Default 1024, as Titan v2. */
  dimension?: number;
  /** Default `cosine`. */
  metric?: "cosine" | "euclidean";
  /** Metadata keys that are stored but cannot be filtered on. */
  nonFilterable?: string[];
  /** `hnsw` trades exact answers for an approximate graph index. Default `exact`. */
  search?: "exact" | "hnsw";
  /** Only with `search: "hnsw"`. */
  hnsw?: HnswOptions;
  /** The metadata keys that full-text search covers, each with its analyzer: `{ body: "en" }`. */
  textSearch?: TextSearchFields;
  /** Default: the vector bucket's, or `ENHANCED` with `textSearch`. `CLASSIC` needs `defaults: "legacy"`. */
  mode?: "CLASSIC" | "ENHANCED";
}

/** The parameters of an HNSW graph. Higher values find more of the true neighbours, more slowly. */
export interface HnswOptions {
  /** Links for each vector. Default 16. */
  m?: number;
  /** Candidates that are kept while a vector is added. Default 128. */
  efConstruction?: number;
  /** Candidates that are kept during a query. Default 96. */
  efSearch?: number;
}

export interface IndexStat extends Required<Omit<IndexOptions, "hnsw" | "textSearch" | "mode">> {
  /** If the index has searchable keys. */
  textSearch?: TextSearchFields;
  /** If the index was created with it. */
  hnsw?: HnswOptions;
  name: string;
  vectorBucket: string;
  arn: string;
  count: number;
}

/** A vector to store. Without `vector`, its `text` is embedded. */
export interface VectorInput {
  key: string;
  vector?: DenseVector;
  text?: string;
  metadata?: Metadata;
  /** Only the handle sees it; the SDK does not. */
  sparse?: SparseVector;
}

export interface StoredVector {
  key: string;
  vector: number[];
  metadata: Metadata;
  sparse?: SparseVector;
}

export interface QueryOptions {
  /** Default 10. */
  topK?: number;
  /** How many results to skip first. Default 0. */
  offset?: number;
  /** A metadata field, such as `source`. Hits that share its value become one result, and `topK` counts those. */
  groupBy?: string;
  /** The most hits in a group. Default 3. */
  groupSize?: number;
  /** An S3 Vectors filter, or a function. Either applies before `topK`. */
  filter?: Record<string, unknown> | ((metadata: Metadata, key: string) => unknown);
  /** Leaves out results whose `distance` is greater. */
  maxDistance?: number;
  /** Default: the index's own. */
  metric?: Metric;
  /** Fuses the dense ranking with the ranking by this vector, by reciprocal rank fusion. */
  sparse?: SparseVector;
  /** Makes the query hybrid, as `queryTexts` does in QueryVectors: `{ body: "error E1234" }`. */
  fullText?: FullTextQuery;
  /** A rank `r`, counted from 1, adds `1 / (fusionK + r)` to the fused score. Default 60, or AWS's 59 with `fullText`. */
  fusionK?: number;
}

export interface QueryResult {
  key: string;
  /** Lower is nearer. Where there is a `score`, it is 1 minus that. */
  distance: number;
  /** For a sparse query, the dot product; for a full-text one, BM25; for a fused one, the fused score. */
  score?: number;
  /** For a full-text or hybrid query, what QueryVectors gives under `returnScores`. */
  scores?: QueryScores;
  metadata: Metadata;
}

/** The hits that share a value of the `groupBy` field, which is the `key`. The other fields are the best hit's. */
export interface QueryGroup extends QueryResult {
  /** Nearest first. */
  hits: QueryResult[];
}

export interface NearDuplicate {
  keys: [string, string];
  distance: number;
}

export type ClusterOptions =
  | { method?: "kmeans"; k: number; seed?: number }
  /** Tries each k up to `maxK` (default 10), and takes the best silhouette or the elbow of the inertia. */
  | { method?: "kmeans"; k: "silhouette" | "elbow"; maxK?: number; seed?: number }
  | { method: "dbscan"; maxDistance: number; minPoints?: number }
  /** Takes the groups from a metadata field, to score how well the vectors keep them apart. */
  | { method: "field"; field: string };

export interface Cluster {
  label: string;
  keys: string[];
  /** The mean of its vectors, which under cosine are first scaled to length 1. Not enumerable. */
  readonly centroid: number[];
}

/** How one value of k did. */
export interface KScore {
  k: number;
  silhouette: number;
  /** The sum of the squared distances from each vector to its centroid. */
  inertia: number;
}

export interface Clustering {
  clusters: Cluster[];
  /** Keys that belong to no cluster. */
  noise: string[];
  /** From -1 to 1; higher means tighter, better separated clusters. */
  silhouette: number;
  /** Where k was left to be chosen: the choice, and how each candidate did. */
  k?: number;
  scores?: KScore[];
}

/** A vector index, by name. It reads and writes the state of whichever test is running. */
export interface Index {
  readonly name: string;
  readonly vectorBucket: string;
  readonly arn: string;
  stat(): IndexStat;
  put(records: VectorInput | readonly VectorInput[]): void;
  /** In the order asked for; unknown keys are left out. */
  get(keys: string | readonly string[]): StoredVector[];
  /** The keys, in order. */
  list(options?: { prefix?: string }): string[];
  delete(keys: string | readonly string[]): void;
  count(): number;
  /** Replaces the keys that full-text search covers. They can be searched at once. */
  setTextSearch(fields: TextSearchFields): void;
  query(
    textOrVector: string | DenseVector | SparseVector | { fullText: FullTextQuery },
    options: QueryOptions & { groupBy: string },
  ): QueryGroup[];
  query(
    textOrVector: string | DenseVector | SparseVector | { fullText: FullTextQuery },
    options?: QueryOptions,
  ): QueryResult[];
  /** The neighbours of a stored vector, without itself. */
  similarTo(key: string, options: QueryOptions & { groupBy: string }): QueryGroup[];
  similarTo(key: string, options?: QueryOptions): QueryResult[];
  /** Each pair once, nearest first. With `limit`, the search stops at that many, which need not be the nearest. */
  nearDuplicates(options: { maxDistance: number; limit?: number }): NearDuplicate[];
  clusters(options: ClusterOptions): Clustering;
}
