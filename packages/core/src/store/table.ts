import type BTree from "sorted-btree";
import { countWithPrefix } from "../support/count-with-prefix.js";
import { compareKeys } from "../support/key-order.js";
import { lazyModule } from "../support/lazy.js";
import type { Blob, Body } from "./body.js";
import type { Store } from "./store.js";

const diffAgainst = lazyModule<typeof import("sorted-btree/extended/diffAgainst.js")>(
  "sorted-btree/extended/diffAgainst.js",
);

export interface TableOptions<V> {
  /** Every body that a record refers to. One left out would be deleted while in use. */
  bodies?(record: V): Iterable<Body>;
  /** Forked and reset like the rest, but never written to a data folder. */
  transient?: boolean;
  /** The records that `count` leaves out. */
  uncounted?(record: V): boolean;
  /** The records that change by themselves as time passes. `timedKeys` finds them without a search. */
  timed?(record: V): boolean;
}

/** Each has a tree of the keys for which its option holds. They are derived, so a data folder does not hold them. */
const SUBSETS = ["uncounted", "timed"] as const;
type Subset = (typeof SUBSETS)[number];

export interface Difference<V> {
  key: string;
  before: V | undefined;
  after: V | undefined;
}

/**
 * One kind of record, in UTF-8 byte order of its keys. Forks share records, so a record is never
 * changed in place: `set` a new one. The name and the record's shape are part of the data format.
 */
export class Table<V> {
  /** Every table that has been declared, by name. */
  static readonly all: Map<string, Table<unknown>> = new Map();
  readonly #subsetNames: Record<Subset, string>;

  constructor(
    readonly name: string,
    readonly options: TableOptions<V> = {},
  ) {
    this.#subsetNames = { uncounted: `${name}:uncounted`, timed: `${name}:timed` };
    Table.all.set(name, this);
  }

  get(store: Store, key: string): V | undefined {
    return this.#tree(store).get(key);
  }

  set(store: Store, key: string, record: V): void {
    if (this.options.bodies) this.#track(store, key, record);
    this.#tree(store).set(key, record);
    this.#updateSubsets(store, key, record);
  }

  delete(store: Store, key: string): boolean {
    if (this.options.bodies) this.#track(store, key, undefined);
    this.#updateSubsets(store, key, undefined);
    return this.#tree(store).delete(key);
  }

  size(store: Store): number {
    return this.#tree(store).size;
  }

  /** How many keys start with `prefix`. It visits none of them. */
  count(store: Store, prefix: string): number {
    return (
      countWithPrefix(this.#tree(store), prefix) - countWithPrefix(this.#subset(store, "uncounted"), prefix)
    );
  }

  timedKeys(store: Store): string[] {
    return this.#subset(store, "timed").keysArray();
  }

  /** Records whose key starts with `prefix` and is not before `from`. Do not write while iterating. */
  *entries(store: Store, prefix = "", from: string = prefix): Generator<[string, V], void> {
    for (const entry of this.#tree(store).entries(compareKeys(from, prefix) > 0 ? from : prefix)) {
      if (!entry[0].startsWith(prefix)) return;
      yield entry;
    }
  }

  /** What changed between two stores, in key order. What they still share is not visited. */
  diff(before: Store, after: Store): Difference<V>[] {
    const found: Difference<V>[] = [];
    const note = (key: string, was: V | undefined, is: V | undefined): void => {
      found.push({ key, before: was, after: is });
    };
    diffAgainst().default<string, V, void>(
      this.#tree(before),
      this.#tree(after),
      (key, record) => note(key, record, undefined),
      (key, record) => note(key, undefined, record),
      note,
    );
    return found.sort((a, b) => compareKeys(a.key, b.key));
  }

  /** Up to `limit` of the keys that only `after` has. What the stores still share is not visited. */
  added(before: Store, after: Store, limit: number): string[] {
    const keys: string[] = [];
    const stop = { break: true };
    diffAgainst().default<string, V, boolean>(this.#tree(before), this.#tree(after), undefined, (key) =>
      keys.push(key) < limit ? undefined : stop,
    );
    return keys;
  }

  /** Whether two stores have the very same records. What they still share is not visited. */
  isSame(a: Store, b: Store): boolean {
    const stop = (): { break: boolean } => ({ break: true });
    return !diffAgainst().default<string, V, boolean>(this.#tree(a), this.#tree(b), stop, stop, stop);
  }

  /** Gives `store` the records of `source` in constant time. A body that it loses is freed only with the store. */
  copy(store: Store, source: Store): void {
    store.copyTree(this.name, source);
    for (const subset of SUBSETS) store.copyTree(this.#subsetNames[subset], source);
  }

  /**
   * For `Store` alone, once it has replaced this table's `old` tree: lets go of the bodies of the records that
   * differ. It gives up, with false, after `limit` of them.
   */
  dropReplaced(store: Store, old: BTree<string, V>, limit: number): boolean {
    if (!this.options.bodies) return true;
    let left = limit;
    const drop = (key: string, record?: V): { break: boolean } | undefined => {
      for (const blob of this.#blobsOf(record))
        store.blobs.references.remove(store, blob, `${this.name}:${key}`);
      return --left < 0 ? { break: true } : undefined;
    };
    return !diffAgainst().default<string, V, boolean>(old, this.#tree(store), drop, (key) => drop(key), drop);
  }

  #tree(store: Store): BTree<string, V> {
    return store.tree(this.name) as BTree<string, V>;
  }

  #subset(store: Store, subset: Subset): BTree<string, unknown> {
    return store.tree(this.#subsetNames[subset]);
  }

  #updateSubsets(store: Store, key: string, record: V | undefined): void {
    for (const subset of SUBSETS) {
      const holds = this.options[subset];
      if (!holds) continue;
      if (record !== undefined && holds(record)) this.#subset(store, subset).set(key, true);
      else this.#subset(store, subset).delete(key);
    }
  }

  #blobsOf(record: V | undefined): Set<Blob> {
    const blobs = new Set<Blob>();
    if (record === undefined) return blobs;
    for (const body of this.options.bodies?.(record) ?? []) {
      for (const { blob } of body.extents) blobs.add(blob);
    }
    return blobs;
  }

  #track(store: Store, key: string, record: V | undefined): void {
    const { references } = store.blobs;
    const id = `${this.name}:${key}`;
    const gone = this.#blobsOf(this.get(store, key));
    for (const blob of this.#blobsOf(record)) {
      if (!gone.delete(blob)) references.add(store, blob, id, this.#usesBlob(key, blob));
    }
    for (const blob of gone) references.remove(store, blob, id);
  }

  // A method of its own, so that the long-lived closure keeps nothing else alive.
  #usesBlob(key: string, blob: Blob): (holder: unknown) => boolean {
    return (holder) => this.#blobsOf(this.get(holder as Store, key)).has(blob);
  }
}
