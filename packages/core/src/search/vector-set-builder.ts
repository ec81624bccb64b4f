import type BTree from "sorted-btree";
import { type Block, type Entry, newEntry, type Row, type RowHead } from "./row.js";
import { markDeleted, newSegment, type Segment, segmentRows } from "./segments.js";

/** What a set is made of. */
export interface Parts {
  readonly tree: BTree<string, Entry>;
  readonly segments: readonly Segment[];
}

/** Adds rows to a set, writing each float once. A repeated key keeps its last row. Validates nothing. */
export class VectorSetBuilder<Result> {
  readonly #tree: BTree<string, Entry>;
  readonly #segments: Segment[];
  readonly #replaced: Entry[] = [];
  #data: Float32Array | undefined;
  #entries: Entry[] = [];

  constructor(
    readonly dimension: number,
    base: Parts,
    private expectedRows: number,
    private readonly make: (parts: Parts) => Result,
  ) {
    this.#tree = base.tree.clone();
    this.#segments = base.segments.slice();
  }

  has(key: string): boolean {
    return this.#tree.has(key);
  }

  /** Copies the row's floats, so the caller may reuse its array. */
  add(row: Row): void {
    const { dimension } = this;
    if (row.vector.length !== dimension) throw new RangeError(`A row needs ${dimension} floats.`);
    const rows = Math.min(segmentRows(dimension), Math.max(1, this.expectedRows--));
    this.#data ??= new Float32Array(rows * dimension);
    this.#data.set(row.vector, this.#entries.length * dimension);
    this.#entries.push(this.#enter(row));
    if (this.#entries.length * dimension === this.#data.length) this.#seal();
  }

  /** Keeps `data` itself, which must never change again. Only a view that does not start its buffer is copied. */
  addBlock({ data, heads }: Block): void {
    if (data.length !== heads.length * this.dimension) {
      throw new RangeError(`A block of ${heads.length} rows needs ${heads.length * this.dimension} floats.`);
    }
    if (heads.length === 0) return;
    this.#seal();
    const entries = heads.map((head) => this.#enter(head));
    this.#segments.push(newSegment(data.byteOffset === 0 ? data : data.slice(), entries));
  }

  finish(): Result {
    this.#seal();
    return this.make({
      tree: this.#tree.clone(),
      segments: markDeleted(this.#segments.slice(), this.#replaced),
    });
  }

  #enter(head: RowHead): Entry {
    const entry = newEntry(head);
    if (this.#tree.setIfNotPresent(entry.key, entry)) return entry;
    this.#replaced.push(this.#tree.get(entry.key) as Entry);
    this.#tree.set(entry.key, entry);
    return entry;
  }

  #seal(): void {
    if (!this.#data) return;
    const used = this.#entries.length * this.dimension;
    const data = used === this.#data.length ? this.#data : this.#data.slice(0, used);
    this.#segments.push(newSegment(data, this.#entries));
    this.#data = undefined;
    this.#entries = [];
  }
}
