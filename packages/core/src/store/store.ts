import type BTree from "sorted-btree";
import { compareKeys } from "../support/key-order.js";
import { lazyModule } from "../support/lazy.js";
import type { BlobStore } from "./blob-store.js";
import type { Holder, Reference } from "./references.js";
import { Table } from "./table.js";

const btree = lazyModule<typeof import("sorted-btree")>("sorted-btree");

type Trees = Map<string, BTree<string, unknown>>;

/** Thrown when work outlives the store that it began in. */
export class StoreReleasedError extends Error {}

/**
 * All state, as one value that forks in constant time. It is read and written through `Table`s.
 * Whoever makes a store or a fork must `release` it, or its bodies are never deleted.
 */
export class Store implements Holder {
  readonly held: Set<Reference> = new Set();
  #trees: Trees | undefined = new Map();

  constructor(readonly blobs: BlobStore) {
    blobs.references.register(this);
  }

  fork(): Store {
    const trees = this.#cloneTrees();
    const fork = new Store(this.blobs);
    fork.#trees = trees;
    return fork;
  }

  /** Makes this store equal to `source`, which stays usable. */
  restore(source: Store): void {
    this.#live();
    this.#replace(source.#cloneTrees());
  }

  /** Runs `change`, which must be synchronous. If it throws, the store is as it was. */
  transaction<T>(change: () => T): T {
    const before = this.#cloneTrees();
    try {
      return change();
    } catch (error) {
      this.#replace(before);
      throw error;
    }
  }

  release(): void {
    this.#trees = undefined;
    this.blobs.references.unregister(this);
  }

  /** For `Table` alone. */
  tree(name: string): BTree<string, unknown> {
    const trees = this.#live();
    let tree = trees.get(name);
    if (!tree) {
      tree = new (btree().default)<string, unknown>(undefined, compareKeys);
      trees.set(name, tree);
    }
    return tree;
  }

  /** For `Table` alone. */
  copyTree(name: string, source: Store): void {
    this.#live().set(name, source.tree(name).clone());
  }

  #replace(trees: Trees): void {
    const before = this.#live();
    this.#trees = trees;
    // A store that was seeded answers for every body in it, so only those that it loses are looked at.
    const isDone =
      this.held.size === 0 ||
      Array.from(before).every(
        ([name, tree]) => Table.all.get(name)?.dropReplaced(this, tree, this.held.size) ?? true,
      );
    if (!isDone) this.blobs.references.recheckAll(this);
  }

  #cloneTrees(): Trees {
    return new Map(Array.from(this.#live(), ([name, tree]) => [name, tree.clone()]));
  }

  #live(): Trees {
    if (!this.#trees) throw new StoreReleasedError("The store was released.");
    return this.#trees;
  }
}
