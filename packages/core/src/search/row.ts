import type { Metadata, SparseVector } from "../api/indexes.js";

/** All that is kept of a vector but its floats. */
export interface RowHead {
  readonly key: string;
  readonly metadata: Metadata;
  /** With its indices in ascending order. */
  readonly sparse?: SparseVector;
}

/** A row that is read from a set shares the set's memory, so nothing may change it. */
export interface Row extends RowHead {
  readonly vector: Float32Array;
}

/** Rows side by side: `data` holds the floats of `heads[0]`, then those of `heads[1]`, and so on. */
export interface Block {
  readonly data: Float32Array;
  readonly heads: readonly RowHead[];
}

/** One write of one key. Sets that share an entry have the same vector under that key. */
export interface Entry extends RowHead {
  /** Grows with every write, so that an entry is found by bisection wherever its row has been moved. */
  readonly serial: number;
}

let writes = 0;

export function newEntry({ key, metadata, sparse }: RowHead): Entry {
  return { key, metadata, sparse, serial: writes++ };
}
