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
}

export interface IndexStat extends Required<IndexOptions> {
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
  /** Seen only by the handle, never on the wire. */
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
  /** An S3 Vectors filter, or a function. Either applies before `topK`. */
  filter?: Record<string, unknown> | ((metadata: Metadata, key: string) => unknown);
  /** Leaves out results whose `distance` is greater. */
  maxDistance?: number;
  /** Default: the index's own. */
  metric?: Metric;
  /** Fuses the dense ranking with the ranking by this vector, by reciprocal rank fusion. */
  sparse?: SparseVector;
  /** A rank `r`, counted from 1, adds `1 / (fusionK + r)` to the fused score. Default 60. */
  fusionK?: number;
}

export interface QueryResult {
  key: string;
  /** Lower is nearer. Where there is a `score`, it is 1 minus that. */
  distance: number;
  /** For a sparse query, the dot product; for a fused one, the fused score. */
  score?: number;
  metadata: Metadata;
}

export interface NearDuplicate {
  keys: [string, string];
  distance: number;
}

export type ClusterOptions =
  | { method?: "kmeans"; k: number; seed?: number }
  | { method: "dbscan"; maxDistance: number; minPoints?: number }
  /** Takes the groups from a metadata field, to score how well the vectors keep them apart. */
  | { method: "field"; field: string };

export interface Clustering {
  clusters: { label: string; keys: string[] }[];
  /** Keys that belong to no cluster. */
  noise: string[];
  /** From -1 to 1; higher means tighter, better separated clusters. */
  silhouette: number;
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
  query(textOrVector: string | DenseVector | SparseVector, options?: QueryOptions): QueryResult[];
  /** The neighbours of a stored vector, without itself. */
  similarTo(key: string, options?: QueryOptions): QueryResult[];
  nearDuplicates(options: { maxDistance: number }): NearDuplicate[];
  clusters(options: ClusterOptions): Clustering;
}
