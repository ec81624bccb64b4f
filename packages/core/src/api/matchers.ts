import type { ObjectStat } from "./buckets.js";
import type { DenseVector, IndexStat } from "./indexes.js";

/** An asymmetric matcher from any runner, such as `expect.any(String)` or `expect.objectContaining({})`. */
export interface AsymmetricMatcher {
  asymmetricMatch?(value: unknown): boolean;
}

/** A value, or an asymmetric matcher in its place. A RegExp is tested against the string. */
export type Expected<T> = T | AsymmetricMatcher | (T extends string ? RegExp : never);

/** Keys in any order, or one asymmetric matcher for the whole list. */
export type ExpectedKeys = Expected<readonly Expected<string>[]>;

/** Checks the entries that it names and ignores the rest. `undefined` means absent, and `{}` means none. */
export type ExpectedEntries = Expected<Record<string, unknown>>;

type ExpectedFields<T> = { [Field in keyof T]?: Expected<T[Field]> };

export interface ExpectedObject extends ExpectedFields<Omit<ObjectStat, "metadata" | "tags">> {
  /** The whole body, as text or bytes. One that says it is compressed is decompressed first. */
  body?: Expected<string> | ArrayBufferView | ArrayBuffer;
  /** The whole body, parsed as JSON. */
  json?: unknown;
  /** A file that the body must equal, from the project's root. */
  file?: string | URL;
  metadata?: ExpectedEntries;
  tags?: ExpectedEntries;
}

export interface PrefixOptions {
  /** Only the keys that start with this count. */
  prefix?: string;
}

export interface ExpectedIndex extends ExpectedFields<Omit<IndexStat, "nonFilterable">> {
  nonFilterable?: ExpectedKeys;
}

export interface ExpectedVector {
  /** Compared after rounding to float32, as it was stored. */
  vector?: Expected<DenseVector | readonly Expected<number>[]>;
  metadata?: ExpectedEntries;
}

export interface ExpectedRequest {
  /** A bucket or a vector bucket. */
  bucket?: Expected<string>;
  /** An object's key, or any one of the keys that a batch names. */
  key?: Expected<string>;
  /** `movies` or `media/movies`. */
  index?: Expected<string>;
  /** Members of the input, by the SDK's names. */
  input?: ExpectedEntries;
  /** For a chat call: text that its prompt contains, or a pattern. */
  prompt?: Expected<string>;
  status?: Expected<number>;
  /** AWS's name for the error. `undefined` means that there was none. */
  error?: Expected<string>;
  /** How many requests must match. Default: at least one. */
  times?: Expected<number>;
}

/** Names as `s3.changes()` gives them. A list that is left out must be empty. */
export interface ExpectedChanges {
  created?: ExpectedKeys;
  updated?: ExpectedKeys;
  deleted?: ExpectedKeys;
}

/** A query, and the keys that a good search returns for it. */
export interface GoldenQuery {
  query: string | DenseVector;
  /**
   * One key, a list, or a grade for each key (higher is better), which nDCG takes as its gain. A document's
   * name matches any of its chunks.
   */
  relevant: string | readonly (string | number)[] | Readonly<Record<string, number>>;
  /** An S3 Vectors filter, for when the subject is an index. */
  filter?: Record<string, unknown>;
}

/** The minimum mean score for each metric, from 0 to 1. With none given, recall must be 1. */
export interface RetrievalTargets {
  /** How many results of each query count. Default 10. */
  k?: number;
  recall?: number;
  mrr?: number;
  ndcg?: number;
}

/** Bento's matchers, for a runner's types. `R` is what a matcher returns, and `T` is the subject. */
export interface BentoMatchers<R, T = unknown> {
  /**
   * Checks that a bucket exists.
   *
   * @example
   * expect(s3).toHaveBucket("posters");
   */
  toHaveBucket(name: Expected<string>): R;
  /**
   * Checks that a vector index exists, by `movies`, `media/movies` or its ARN.
   *
   * @example
   * expect(s3).toHaveIndex("media/movies", { dimension: 1024, metric: "cosine" });
   */
  toHaveIndex(name: Expected<string>, expected?: ExpectedIndex): R;
  /**
   * Checks that the app sent a request in this test.
   *
   * @example
   * expect(s3).toHaveReceived("PutObject", { key: "alien.png", times: 1 });
   */
  toHaveReceived(operation: Expected<string>, expected?: ExpectedRequest): R;
  /**
   * Checks that this test made these changes and no others. With no argument, that it made any.
   *
   * @example
   * expect(s3).toHaveChanged({ created: ["posters/alien.png"] });
   * expect(s3).not.toHaveChanged();
   */
  toHaveChanged(expected?: ExpectedChanges): R;
  /**
   * Checks that an object exists: by `bucket/key` on `s3`, and by its key on a bucket.
   *
   * @example
   * expect(s3).toHaveObject("posters/alien.png", { type: "image/png" });
   * expect(s3.bucket("config")).toHaveObject("app.json", { json: { theme: "dark" } });
   */
  toHaveObject(path: Expected<string>, expected?: ExpectedObject): R;
  /**
   * Checks that an object exists in the named bucket.
   *
   * @example
   * expect(s3).toHaveObject("posters", /\.png$/, { metadata: { owner: "fox" } });
   */
  toHaveObject(bucket: string, key: Expected<string>, expected?: ExpectedObject): R;
  /**
   * Checks that a bucket or an index has these keys and no others, in any order.
   *
   * @example
   * expect(s3.bucket("posters")).toHaveKeys(["alien.png", /^thumbnails\//]);
   * expect(s3.bucket("posters")).toHaveKeys(["2024/up.png"], { prefix: "2024/" });
   */
  toHaveKeys(keys: ExpectedKeys, options?: PrefixOptions): R;
  /**
   * Checks how many objects a bucket has, not counting old versions.
   *
   * @example
   * expect(s3.bucket("posters")).toHaveObjectCount(2);
   */
  toHaveObjectCount(count: Expected<number>, options?: PrefixOptions): R;
  /**
   * Checks that a bucket has an object for each file below a folder, with the same bytes, and no others.
   *
   * @example
   * expect(s3.bucket("site")).toMatchFolder("test/expected/site", { prefix: "v2/" });
   */
  toMatchFolder(folder: string | URL, options?: PrefixOptions): R;
  /**
   * Checks that an index has a vector.
   *
   * @example
   * expect(s3.index("movies")).toHaveVector("jaws", { metadata: { year: 1975 } });
   */
  toHaveVector(key: Expected<string>, expected?: ExpectedVector): R;
  /**
   * Checks how many vectors an index has.
   *
   * @example
   * expect(s3.index("movies")).toHaveVectorCount(100);
   */
  toHaveVectorCount(count: Expected<number>, options?: PrefixOptions): R;
  /**
   * Checks that some two vectors of an index are within `maxDistance` of each other.
   *
   * @example
   * expect(s3.index("chunks")).not.toHaveNearDuplicates({ maxDistance: 0.01 });
   */
  toHaveNearDuplicates(options: { maxDistance: number }): R;
  /**
   * Checks that vectors which share a value of a metadata field lie together: the silhouette score
   * of those groups, from -1 to 1, must reach `silhouette`, or be above 0 if that is not given.
   *
   * @example
   * expect(s3.index("articles")).toClusterBy("topic", { silhouette: 0.2 });
   */
  toClusterBy(field: string, options?: { silhouette?: number }): R;
  /**
   * Checks the first of a search's results. An exact tie for first place fails, with or without
   * `.not`, since AWS may return either.
   *
   * @example
   * expect(await searchMovies("shark terrorises a beach town")).toRankFirst("jaws");
   */
  toRankFirst(key: Expected<string> | number): R;
  /**
   * Checks that a key is among the first `k` of a search's results. It fails where a tie decides that.
   *
   * @example
   * expect(await searchMovies("space horror")).toRankWithin("alien", 3);
   */
  toRankWithin(key: Expected<string> | number, k: number): R;
  /**
   * Checks that a search's results have these keys in this order. Others may come between them,
   * but they may not tie with each other.
   *
   * @example
   * expect(await searchMovies("alien")).toRankInOrder(["alien", "aliens"]);
   */
  toRankInOrder(keys: readonly (Expected<string> | number)[]): R;
  /**
   * Scores an index or a search function on a golden set, given inline or as the path of a JSONL
   * file. Await it when the subject is a function.
   *
   * @example
   * await expect(searchMovies).toRetrieve("fixtures/golden.jsonl", { k: 5, recall: 0.9, mrr: 0.8 });
   */
  toRetrieve(
    goldenSet: string | readonly GoldenQuery[],
    targets?: RetrievalTargets,
  ): T extends (query: never) => unknown ? Promise<void> : R;
}
