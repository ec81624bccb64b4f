import type BTree from "sorted-btree";
import { countWithPrefix } from "../support/count-with-prefix.js";
import { compareKeys } from "../support/key-order.js";
import { lazyModule } from "../support/lazy.js";
import type { Block, Entry, Row, RowHead } from "./row.js";
import { compact, floatsOf, locate, markDeleted, pack, type Segment } from "./segments.js";
import { type Parts, VectorSetBuilder } from "./vector-set-builder.js";

const btree = lazyModule<typeof import("sorted-btree")>("sorted-btree");
const diffAgainst = lazyModule<typeof import("sorted-btree/extended/diffAgainst.js")>(
  "sorted-btree/extended/diffAgainst.js",
);

/** The vectors of one index, as an immutable value: a write returns a new set that shares the rest. */
export class VectorSet {
  readonly #tree: BTree<string, Entry>;
  #segments: readonly Segment[];
  #isCompact = false;

  private constructor(
    readonly dimension: number,
    { tree, segments }: Parts,
  ) {
    this.#tree = tree;
    this.#segments = segments;
  }

  static empty(dimension: number): VectorSet {
    const tree = new (btree().default)<string, Entry>(undefined, compareKeys);
    return new VectorSet(dimension, { tree, segments: [] });
  }

  get size(): number {
    return this.#tree.size;
  }

  /**
   * Compaction changes no content, so it is done in place, when a set is first searched or written
   * to. Done by the write that calls for it, it would be repeated in every fork of a baseline.
   */
  get segments(): readonly Segment[] {
    if (!this.#isCompact) this.#segments = compact(this.#segments, this.dimension);
    this.#isCompact = true;
    return this.#segments;
  }

  count(prefix: string): number {
    return countWithPrefix(this.#tree, prefix);
  }

  has(key: string): boolean {
    return this.#tree.has(key);
  }

  get(key: string): Row | undefined {
    const entry = this.#tree.get(key);
    return entry && this.#row(entry);
  }

  /** In key order: those that start with `prefix` and are not before `from`. */
  *heads(prefix = "", from: string = prefix): Generator<RowHead, void> {
    for (const [key, entry] of this.#tree.entries(compareKeys(from, prefix) > 0 ? from : prefix)) {
      if (!key.startsWith(prefix)) return;
      yield entry;
    }
  }

  /** As `heads`, with the floats. */
  *rows(prefix = "", from: string = prefix): Generator<Row, void> {
    for (const head of this.heads(prefix, from)) yield this.#row(head as Entry);
  }

  /** Every row, in the form that `builder().addBlock` takes back. Only blocks with dead rows are copied. */
  *blocks(): Generator<Block, void> {
    for (const segment of this.segments) {
      const { data, entries } = segment.dead ? pack([segment], this.dimension) : segment;
      yield { data, heads: entries.map(({ key, metadata, sparse }) => ({ key, metadata, sparse })) };
    }
  }

  /** For bulk loads. This set stays as it is. */
  builder(expectedRows: number = Number.POSITIVE_INFINITY): VectorSetBuilder<VectorSet> {
    const base = { tree: this.#tree, segments: this.segments };
    const make = (parts: Parts): VectorSet => new VectorSet(this.dimension, parts);
    return new VectorSetBuilder(this.dimension, base, expectedRows, make);
  }

  put(rows: readonly Row[]): VectorSet {
    if (rows.length === 0) return this;
    const builder = this.builder(rows.length);
    for (const row of rows) builder.add(row);
    return builder.finish();
  }

  /** Shares the floats of `other`, and takes constant time if this set is empty. */
  putAll(other: VectorSet): VectorSet {
    if (other.dimension !== this.dimension) throw new RangeError("The sets differ in dimension.");
    if (this.size === 0) return other;
    const builder = this.builder();
    for (const block of other.blocks()) builder.addBlock(block);
    return builder.finish();
  }

  delete(keys: Iterable<string>): VectorSet {
    const tree = this.#tree.clone();
    const gone: Entry[] = [];
    for (const key of keys) {
      const entry = tree.get(key);
      if (entry && tree.delete(key)) gone.push(entry);
    }
    if (gone.length === 0) return this;
    return new VectorSet(this.dimension, { tree, segments: markDeleted(this.segments, gone) });
  }

  /** The keys written and removed since `older`, in order. What the two still share is not visited. */
  diff(older: VectorSet): { put: string[]; deleted: string[] } {
    const put: string[] = [];
    const deleted: string[] = [];
    const notePut = (key: string): void => void put.push(key);
    const noteDeleted = (key: string): void => void deleted.push(key);
    diffAgainst().default<string, Entry, void>(older.#tree, this.#tree, noteDeleted, notePut, notePut);
    return { put: put.sort(compareKeys), deleted: deleted.sort(compareKeys) };
  }

  #row(entry: Entry): Row {
    const [position, row] = locate(this.#segments, entry);
    const vector = floatsOf(this.#segments[position] as Segment, row, this.dimension);
    return { key: entry.key, metadata: entry.metadata, sparse: entry.sparse, vector };
  }
}
