import type { Blob } from "../store/body.js";
import type { Store } from "../store/store.js";
import { type Difference, Table } from "../store/table.js";

export interface Change extends Difference<unknown> {
  table: Table<unknown>;
}

/** What a data folder must save to get from one store to the other. */
export function changesBetween(before: Store, after: Store): Change[] {
  const changes: Change[] = [];
  for (const table of Table.all.values()) {
    if (table.options.transient) continue;
    for (const difference of table.diff(before, after)) changes.push({ table, ...difference });
  }
  return changes;
}

/** What a data folder must save to get to this store from an empty one. */
export function* contentsOf(store: Store): Generator<Change, void> {
  for (const table of Table.all.values()) {
    if (table.options.transient) continue;
    for (const [key, after] of table.entries(store)) yield { table, key, before: undefined, after };
  }
}

/** The blobs that the changes leave in use, with repeats. */
export function* blobsOf(changes: Iterable<Change>): Generator<Blob, void> {
  for (const { table, after } of changes) {
    if (after === undefined) continue;
    for (const body of table.options.bodies?.(after) ?? []) yield* body.extents.map(({ blob }) => blob);
  }
}

export function undo(store: Store, changes: Iterable<Change>): void {
  for (const { table, key, before } of changes) {
    if (before === undefined) table.delete(store, key);
    else table.set(store, key, before);
  }
}
