import { type FileHandle, open, rm } from "node:fs/promises";
import { type BlobStore, SMALL_BODY } from "./blob-store.js";
import { Blob, Body } from "./body.js";

// Large writes cost far fewer trips through the thread pool than the socket's 64 KiB chunks.
const BATCH = 16 * SMALL_BODY;

/** Called after each batch with how many bytes the body's file holds. */
export type OnWritten = (path: string, size: number) => void;

/** Streams one body into a blob. One batch is written while the next is gathered. */
export class BodyWriter {
  size = 0;
  #chunks: Uint8Array[] = [];
  #gathered = 0;
  #file: { id: string; handle: Promise<FileHandle> } | undefined;
  #writing: Promise<void> = Promise.resolve();
  #finished = false;

  constructor(
    private readonly blobs: BlobStore,
    private readonly keep: (blob: Blob) => Body,
    private readonly onWritten?: OnWritten,
  ) {}

  /** When this returns a promise, wait for it before the next write. The chunk must not be reused. */
  write(chunk: Uint8Array): Promise<void> | undefined {
    this.#chunks.push(chunk);
    this.#gathered += chunk.length;
    this.size += chunk.length;
    return this.#gathered >= BATCH ? this.#flush() : undefined;
  }

  async finish(): Promise<Body> {
    if (this.size === 0) return Body.empty;
    const small = this.blobs.keepInMemory(this.#chunks, this.size);
    if (small) return this.keep(small);
    await this.#flush();
    await this.#writing;
    const { id, handle } = this.#open();
    await (await handle).close();
    this.#finished = true;
    return this.keep(new Blob(id, this.size));
  }

  /** Removes the file of a body that was never finished. */
  async discard(): Promise<void> {
    if (this.#finished || !this.#file) return;
    const { id, handle } = this.#file;
    await Promise.allSettled([this.#writing]);
    await Promise.allSettled([handle.then((file) => file.close())]);
    await Promise.allSettled([rm(this.blobs.pathOf(id), { force: true })]);
  }

  #open(): { id: string; handle: Promise<FileHandle> } {
    if (!this.#file) {
      const { id, path } = this.blobs.newFile();
      this.#file = { id, handle: open(path, "wx") };
    }
    return this.#file;
  }

  async #flush(): Promise<void> {
    const chunks = this.#chunks;
    const [size, total] = [this.#gathered, this.size];
    this.#chunks = [];
    this.#gathered = 0;
    await this.#writing;
    const { id, handle } = this.#open();
    this.#writing = handle.then(async (file) => {
      const { bytesWritten } = await file.writev(chunks);
      // A full disk first shows as a short write; writing the rest raises its error.
      if (bytesWritten < size) await file.writeFile(Buffer.concat(chunks).subarray(bytesWritten));
      this.onWritten?.(this.blobs.pathOf(id), total);
    });
    // The next flush, or finish, reports a failure.
    this.#writing.catch(() => undefined);
  }
}
