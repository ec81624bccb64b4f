import type { Blob } from "./body.js";

/** One record's use of one blob. Forks share it, as they share the record. */
export interface Reference {
  readonly blob: Blob;
  readonly id: string;
  holder: Holder | undefined;
  isIn(holder: Holder): boolean;
}

/** A live store. It holds the references that it answers for. */
export interface Holder {
  readonly held: Set<Reference>;
}

/**
 * Decides when a blob is unused. Counting would make a fork visit every record, so instead one
 * store holds each reference. When it lets go, the reference passes to the oldest store that still
 * has the record, or ends. The work follows what was written, not what was seeded.
 */
export class References {
  readonly #holders = new Set<Holder>();
  readonly #toRecheck = new Set<Reference>();
  readonly #onUnreferenced: (blob: Blob) => void;
  #scheduled = false;

  constructor(onUnreferenced: (blob: Blob) => void) {
    this.#onUnreferenced = onUnreferenced;
  }

  register(holder: Holder): void {
    this.#holders.add(holder);
  }

  unregister(holder: Holder): void {
    this.#holders.delete(holder);
    this.recheckAll(holder);
  }

  /** Lets go of every other store, so that what only they use is deleted now. */
  keepOnly(kept: Holder): void {
    for (const holder of this.#holders) if (holder !== kept) this.unregister(holder);
    this.collect();
  }

  add(holder: Holder, blob: Blob, id: string, isIn: Reference["isIn"]): void {
    if (blob.references.has(id)) return;
    const reference = { blob, id, holder, isIn };
    blob.references.set(id, reference);
    holder.held.add(reference);
  }

  remove(holder: Holder, blob: Blob, id: string): void {
    const reference = blob.references.get(id);
    if (reference?.holder === holder) this.#recheck(reference);
  }

  recheckAll(holder: Holder): void {
    for (const reference of holder.held) this.#recheck(reference);
  }

  /** Checks every reference that may no longer be in use. Runs by itself soon after a change. */
  collect(): void {
    this.#scheduled = false;
    for (const reference of this.#toRecheck) {
      if (this.#passOn(reference)) continue;
      reference.blob.references.delete(reference.id);
      this.#onUnreferenced(reference.blob);
    }
    this.#toRecheck.clear();
  }

  #passOn(reference: Reference): boolean {
    for (const holder of this.#holders) {
      if (!reference.isIn(holder)) continue;
      reference.holder = holder;
      holder.held.add(reference);
      return true;
    }
    return false;
  }

  #recheck(reference: Reference): void {
    reference.holder?.held.delete(reference);
    reference.holder = undefined;
    this.#toRecheck.add(reference);
    if (this.#scheduled) return;
    // Deferred, so that a transaction can still roll back and a move keeps its body.
    this.#scheduled = true;
    setImmediate(() => this.collect());
  }
}
