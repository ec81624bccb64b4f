import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Blob } from "./body.js";
import { References } from "./references.js";

export interface BlobStoreOptions {
  /** The folder for body files, asked for when the first file is needed. */
  directory(): string;
  /** Called before each new file, to see that the folder exists. */
  prepare?(): unknown;
  /** How many bytes of small bodies may stay in memory. With 0, every body is a file. */
  memoryBudget: number;
}

/** A larger body always goes to a file. */
export const SMALL_BODY = 64 * 1024;

/** Names blobs, accounts for their memory and deletes those that nothing refers to. */
export class BlobStore {
  readonly references: References = new References((blob) => this.#deleteIfUnused(blob));
  /** Throws once the folder is no longer ours. Then no file is made or deleted. */
  checkOwner: (() => void) | undefined;
  readonly #options: BlobStoreOptions;
  // A new prefix each start keeps names apart from those that a data folder already holds.
  readonly #prefix = randomBytes(6).toString("hex");
  #count = 0;
  #inMemory = 0;
  #closed = false;

  constructor(options: BlobStoreOptions) {
    this.#options = options;
  }

  get bytesInMemory(): number {
    return this.#inMemory;
  }

  newId(): string {
    return `${this.#prefix}-${(this.#count++).toString(36)}`;
  }

  /** A name for a file that is about to be made. */
  newFile(): { id: string; path: string } {
    const id = this.newId();
    this.checkOwner?.();
    this.#options.prepare?.();
    return { id, path: this.pathOf(id) };
  }

  pathOf(id: string): string {
    return join(this.#options.directory(), id);
  }

  /** Copies the chunks into a blob in memory, if they are small and the budget has room. */
  keepInMemory(chunks: readonly Uint8Array[], size: number): Blob | undefined {
    if (size > SMALL_BODY || this.#inMemory + size > this.#options.memoryBudget) return undefined;
    // Not from Node's shared pool, where one kept slice would keep its whole slab alive.
    const data = Buffer.allocUnsafeSlow(size);
    let offset = 0;
    for (const chunk of chunks) {
      data.set(chunk, offset);
      offset += chunk.length;
    }
    this.#inMemory += size;
    return new Blob("", size, data);
  }

  unpin(blob: Blob): void {
    blob.pins--;
    this.#deleteIfUnused(blob);
  }

  /** From here on no file is deleted, so a data folder keeps its bodies when its stores go. */
  close(): void {
    this.#closed = true;
  }

  #deleteIfUnused(blob: Blob): void {
    if (blob.pins > 0 || blob.references.size > 0 || this.#closed) return;
    if (blob.data) {
      this.#inMemory -= blob.size;
      return;
    }
    try {
      this.checkOwner?.();
      rmSync(this.pathOf(blob.id), { force: true });
    } catch {
      // It fails on Windows while a scanner has the file open. It goes with its folder instead.
    }
  }
}
