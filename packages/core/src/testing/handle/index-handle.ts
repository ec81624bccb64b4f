import { bentoError } from "../../api/bento-error.js";
import { checkFields, checkNoExtras } from "../../api/checks/known-fields.js";
import type {
  Clustering,
  ClusterOptions,
  DenseVector,
  Index,
  IndexStat,
  NearDuplicate,
  QueryGroup,
  QueryOptions,
  QueryResult,
  SparseVector,
  StoredVector,
  VectorInput,
} from "../../api/indexes.js";
import type { FullTextQuery, TextSearchFields } from "../../api/text-search.js";
import { once } from "../../support/lazy.js";
import {
  checkClusterOptions,
  checkNumber,
  checkQueryOptions,
  checkText,
  checkWhole,
  isDense,
  readRecord,
  wrongArgument,
} from "./index-arguments.js";
import { type Link, markSubject } from "./link.js";
import { markLongerQuery } from "./longer-query.js";
import { checkFullText, checkTextSearch } from "./text-search-arguments.js";

type Query = string | DenseVector | SparseVector | { fullText: FullTextQuery };

const DEFAULT_TOP_K = 10;

/** Holds only a name, and looks the index up at each call, so it can be made before the index is. */
export class IndexHandle implements Index {
  readonly name: string;
  readonly #link: Link;
  readonly #index: string;

  constructor(link: Link, reference: string) {
    this.name = reference.slice(reference.lastIndexOf("/") + 1);
    this.#link = link;
    this.#index = reference;
    markSubject(this, { kind: "index", link });
  }

  get vectorBucket(): string {
    return /^(?:arn:[^/]*\/)?([^/]+)\//.exec(this.#index)?.[1] ?? this.stat().vectorBucket;
  }

  get arn(): string {
    return this.stat().arn;
  }

  stat(): IndexStat {
    return this.#link.call["index.stat"]({ index: this.#index });
  }

  count(...extra: never[]): number {
    checkNoExtras("index.count()", extra, "It counts every vector; to count some, use list() or query().");
    return this.stat().count;
  }

  put(records: VectorInput | readonly VectorInput[], ...extra: never[]): void {
    checkNoExtras("index.put()", extra, "Give one record, or an array of them.");
    this.#link.call["index.put"]({ index: this.#index, records: listOf(records).map(readRecord) });
  }

  get(keys: string | readonly string[], ...extra: never[]): StoredVector[] {
    checkNoExtras("index.get()", extra, "Give one key, or an array of them.");
    return this.#link.call["index.get"]({ index: this.#index, keys: listOf(keys) });
  }

  list(options: { prefix?: string } = {}): string[] {
    checkFields("index.list()", options, ["prefix"]);
    checkText("index.list()", '"prefix"', options.prefix ?? "");
    return this.#link.call["index.list"]({ index: this.#index, prefix: options.prefix ?? "" });
  }

  delete(keys: string | readonly string[], ...extra: never[]): void {
    checkNoExtras("index.delete()", extra, "Give one key, or an array of them.");
    this.#link.call["index.delete"]({ index: this.#index, keys: listOf(keys) });
  }

  setTextSearch(fields: TextSearchFields): void {
    checkTextSearch("index.setTextSearch()", fields);
    this.#link.call["index.setTextSearch"]({ index: this.#index, fields });
  }

  query(query: Query, options: QueryOptions & { groupBy: string }): QueryGroup[];
  query(query: Query, options?: QueryOptions): QueryResult[];
  query(query: Query, options: QueryOptions = {}): QueryResult[] {
    const subject = subjectOfQuery(query);
    const without = "sparse" in subject ? "a sparse vector" : "fullText" in subject ? "full text" : undefined;
    checkQueryOptions("index.query()", options, without);
    checkFullText("index.query()", "fullText" in subject ? subject.fullText : options.fullText);
    return ranked(this.#link.call["index.query"], { ...this.#portable(options), ...subject });
  }

  similarTo(key: string, options: QueryOptions & { groupBy: string }): QueryGroup[];
  similarTo(key: string, options?: QueryOptions): QueryResult[];
  similarTo(key: string, options: QueryOptions = {}): QueryResult[] {
    checkText("index.similarTo()", "the key", key);
    checkQueryOptions("index.similarTo()", options);
    checkFullText("index.similarTo()", options.fullText);
    return ranked(this.#link.call["index.similarTo"], { ...this.#portable(options), key });
  }

  nearDuplicates(options: { maxDistance: number; limit?: number }): NearDuplicate[] {
    const where = "index.nearDuplicates()";
    checkFields(where, options, ["maxDistance", "limit"]);
    checkNumber(where, "maxDistance", options?.maxDistance, 0);
    const { maxDistance, limit } = options;
    if (limit !== undefined) checkWhole(where, "limit", limit, 1);
    return this.#link.call["index.nearDuplicates"]({ index: this.#index, maxDistance, limit });
  }

  clusters(options: ClusterOptions): Clustering {
    checkClusterOptions(options);
    const input = { index: this.#index, options, withCentroids: true };
    const { centroids, ...found } = this.#link.call["index.clusters"](input);
    const dimension = centroids.length / found.clusters.length;
    for (const [place, cluster] of found.clusters.entries()) {
      const get = once(() => Array.from(centroids.subarray(place * dimension, (place + 1) * dimension)));
      // Not enumerable, so that a cluster prints as, and equals, its label and keys.
      Object.defineProperty(cluster, "centroid", { get });
    }
    return found as Clustering;
  }

  /** A predicate cannot cross to the engine's thread, so it runs here and the keys that pass are sent. */
  #portable(options: QueryOptions): QueryOptions & { index: string; only?: string[] } {
    const index = this.#index;
    const { filter } = options;
    if (typeof filter !== "function") return { ...options, index };
    const passing = this.#link.call["index.metadata"]({ index }).filter(([key, metadata]) => {
      const verdict = filter(metadata, key);
      if (typeof (verdict as Promise<unknown> | undefined)?.then !== "function") return verdict;
      throw bentoError(
        "BadArgument",
        "A filter function returned a promise, which would let everything through. Make it synchronous.",
      );
    });
    return { ...options, index, filter: undefined, only: passing.map(([key]) => key) };
  }
}

function ranked<T extends { topK?: number }>(ask: (input: T) => QueryResult[], input: T): QueryResult[] {
  const results = ask(input);
  const isFull = results.length === (input.topK ?? DEFAULT_TOP_K);
  return isFull ? markLongerQuery(results, (topK) => ask({ ...input, topK })) : results;
}

function subjectOfQuery(
  query: unknown,
): { text: string } | { vector: DenseVector } | { sparse: SparseVector } | { fullText: FullTextQuery } {
  if (typeof query === "string") return { text: query };
  if (isDense(query)) return { vector: query };
  if (typeof query === "object" && query !== null && "indices" in query)
    return { sparse: query as SparseVector };
  if (typeof query === "object" && query !== null && "fullText" in query && query.fullText !== undefined) {
    checkFields("The query of index.query()", query, ["fullText"]);
    return { fullText: query.fullText as FullTextQuery };
  }
  throw wrongArgument(
    "index.query()",
    "a text, an array of numbers, { indices, values } or { fullText }",
    query,
  );
}

function listOf<T>(items: T | readonly T[]): T[] {
  return Array.isArray(items) ? Array.from(items) : [items as T];
}
