import type { BucketOptions, WriteOptions } from "./buckets.js";
import type { IndexOptions } from "./indexes.js";
import type { StackSource } from "./stacks.js";

/**
 * A path, a glob, a `file:` URL, a manifest object, or a list of these.
 *
 * @example
 * seed("fixtures/movies.jsonl");
 * seed(["fixtures/posters", { buckets: { uploads: {} } }]);
 */
export type SeedSource = string | FileUrl | Manifest | readonly (string | FileUrl | Manifest)[];

/** The part of `URL` that is needed, so that these types need neither Node's nor the DOM's. */
type FileUrl = { readonly href: string; readonly protocol: string };

/**
 * How long text is cut into pieces, each of which becomes a vector.
 *
 * @example
 * seed("docs", { index: "docs", chunk: { by: "sentence", tokens: 100, overlap: 20 } });
 */
export interface ChunkOptions {
  /** Where a chunk may end. Default `paragraph`. */
  by?: "sentence" | "paragraph" | "fixed";
  /**
   * The most that a chunk holds, at 4 characters a token. Neighbouring sentences or paragraphs
   * share a chunk while they fit. Without it, each is a chunk of its own, of up to 300 tokens.
   */
  tokens?: number;
  /** How many tokens from the end of a chunk the next may repeat. Default 0. */
  overlap?: number;
}

/**
 * Each option overrides one of the guesses that `seed` makes about rows and documents.
 *
 * @example
 * seed("fixtures/movies.jsonl", { index: "media/movies", text: "plot" });
 */
export interface SeedOptions extends IndexOptions {
  /** `movies`, or `media/movies` to name the vector bucket too. Default: the file's name. */
  index?: string;
  /** Default `fixtures`. */
  vectorBucket?: string;
  /** The bucket that a folder becomes. Default: the folder's name. */
  bucket?: string;
  /** The field that holds each row's key, or `false` to key by position. Dots reach into nested objects, here and below. */
  key?: string | false;
  /** The field that holds each row's vector, or `false` if the rows have none. */
  vector?: string | false;
  /** The field, or the fields, to embed. */
  text?: string | string[];
  /** Fields to leave out of the metadata. */
  omit?: string[];
  /** `true` flattens nested objects without a warning, and `false` stores each as JSON text. */
  flatten?: boolean;
  /** The list in a JSON object that holds the rows, or `false` if the object is itself a row. */
  rows?: string | false;
  /** In a CSV file: the header's line, `false` if it has none, or the names for a file that has none. */
  header?: number | false | string[];
  /** What separates the cells of a CSV file. Default: a comma, semicolon, tab or `|`, as the file shows. */
  delimiter?: string;
  /** The decimal sign of a CSV file. Default: as the file shows. */
  decimal?: "." | ",";
  /** Files to leave out of a folder or a glob, written as in `.gitignore`. */
  exclude?: string | string[];
  /** A second file of rows, or a folder of them, such as Bedrock batch output, matched by `recordId` or key. */
  join?: string;
  chunk?: ChunkOptions;
  /** The model id that the embedder is asked for. Default `amazon.titan-embed-text-v2:0`. */
  model?: string;
  /** For files that are neither UTF-8 nor UTF-16, such as `windows-1252` or `shift_jis`. */
  encoding?: string;
}

/** An object with at most one of `text`, `json`, `base64`, `file` and `size`. With none it is empty. */
export interface ManifestObject extends WriteOptions {
  text?: string;
  json?: unknown;
  base64?: string;
  file?: string;
  /** Generates this many bytes, the same every time: a number, or text such as `50MiB`. */
  size?: number | string;
}

export interface ManifestBucket extends BucketOptions {
  /** Every file below this folder, or that matches this glob, becomes an object. */
  dir?: string;
  /** Files to leave out of `dir`, written as in `.gitignore`. */
  exclude?: string | string[];
  /** By key. These replace what `dir` gives for the same key. */
  objects?: Record<string, string | Uint8Array | ManifestObject>;
}

export interface ManifestIndex extends Omit<SeedOptions, "index" | "bucket"> {
  /** Files of rows, documents, or folders or globs of either. */
  from?: string | string[];
  /** Rows, in any form that a file of rows may have. */
  vectors?: readonly object[];
  tags?: Record<string, string>;
  encryption?: VectorEncryption;
}

export interface ManifestVectorBucket {
  tags?: Record<string, string>;
  encryption?: VectorEncryption;
  policy?: BucketOptions["policy"];
}

/** S3 Vectors' `encryptionConfiguration`. */
export interface VectorEncryption {
  sseType?: "AES256" | "aws:kms";
  kmsKeyArn?: string;
}

/**
 * Buckets and indexes to make, as an object or in a YAML or JSON file.
 *
 * @example
 * seed({
 *   buckets: { posters: { objects: { "hello.txt": "Hello" } } },
 *   indexes: { "media/movies": { from: "fixtures/movies.jsonl", text: "plot" } },
 * });
 */
export interface Manifest {
  /** The manifest's format. A version newer than this release knows is an error. */
  version?: 1;
  /** Fixtures to load first. */
  include?: string | string[];
  /** Templates and CDK cloud assemblies. Their buckets and indexes are made before those below. */
  stacks?: string | StackSource | (string | StackSource)[];
  buckets?: Record<string, ManifestBucket>;
  /** Needed only for settings, or for a vector bucket with no index. */
  vectorBuckets?: Record<string, ManifestVectorBucket>;
  /** By `movies` or `media/movies`. */
  indexes?: Record<string, ManifestIndex>;
}
