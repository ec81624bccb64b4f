import type { RowHead } from "../search/row.js";
import { VectorSet } from "../search/vector-set.js";
import { Blob } from "../store/body.js";
import type { Store } from "../store/store.js";
import { Table } from "../store/table.js";
import { stillWorking } from "../support/still-working.js";
import { BODY_NAME } from "./layout.js";
import { applyListEdit, type ListEdit } from "./list-edits.js";
import { type JournalEntry, unpack } from "./payloads.js";
import { type Decoding, decodeValue } from "./values.js";
import { vectorsOf, withVectors } from "./vectors.js";

/** Applies a journal's payloads to a store. Records that name one file get one blob. */
export class Replay {
  readonly #blobs = new Map<string, Blob>();

  constructor(
    private readonly store: Store,
    private readonly blobOf: (file: string, size: number) => Blob = (file, size) => new Blob(file, size),
  ) {}

  /** Whether any record so far has named this body file, even one that has been replaced since. */
  hasNamed(file: string): boolean {
    return this.#blobs.has(file);
  }

  apply(payloads: Iterable<Buffer>): void {
    for (const payload of payloads) {
      const { steps, floats } = unpack(payload);
      for (const step of steps) this.#take(step, floats);
      stillWorking();
    }
  }

  #take([kind, name, key, value]: JournalEntry, floats: Float32Array): void {
    const table = Table.all.get(name);
    if (!table) throw new Error(`it has the unknown table "${name}"`);
    const record = table.get(this.store, key);
    const previous = (): VectorSet => {
      const vectors = vectorsOf(record);
      if (!vectors) throw new Error(`it changes the vectors of "${key}", which has none`);
      return vectors;
    };
    const decoding: Decoding = {
      blobNamed: (file, size) => this.#blobNamed(file, size),
      vectorsFrom: ({ dimension, from }) => (from === "empty" ? VectorSet.empty(dimension) : previous()),
    };
    if (kind === "delete") {
      table.delete(this.store, key);
    } else if (kind === "set") {
      table.set(this.store, key, decodeValue(value, decoding));
    } else if (kind === "editList") {
      table.set(this.store, key, applyListEdit(record, decodeValue(value, decoding) as ListEdit));
    } else if (kind === "deleteVectors") {
      table.set(this.store, key, withVectors(record, previous().delete(value as string[])));
    } else if (kind === "putVectors") {
      const builder = previous().builder();
      builder.addBlock({ data: floats, heads: decodeValue(value, decoding) as RowHead[] });
      table.set(this.store, key, withVectors(record, builder.finish()));
    } else {
      throw new Error(`it has the unknown step "${kind}"`);
    }
  }

  #blobNamed(name: string, size: number): Blob {
    if (!BODY_NAME.test(name)) throw new Error(`"${name}" is not the name of a body file`);
    const blob = this.#blobs.get(name) ?? this.blobOf(name, size);
    this.#blobs.set(name, blob);
    return blob;
  }
}
