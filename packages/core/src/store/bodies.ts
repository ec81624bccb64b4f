import {
  closeSync,
  constants,
  copyFileSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { Readable } from "node:stream";
import { bentoError } from "../api/bento-error.js";
import { type BlobStore, SMALL_BODY } from "./blob-store.js";
import { Blob, Body } from "./body.js";
import { BodyWriter, type OnWritten } from "./body-writer.js";

const READ_SIZE = 1024 * 1024;

/**
 * Makes and reads bodies for one request or command. What it makes lives until `release`, and
 * after that only if a table refers to it. So a failed write leaves nothing behind.
 */
export class Bodies {
  #pinned: Blob[] = [];
  #writers: BodyWriter[] = [];

  constructor(private readonly blobs: BlobStore) {}

  writer(onWritten?: OnWritten): BodyWriter {
    const writer = new BodyWriter(this.blobs, (blob) => this.hold(Body.of(blob)), onWritten);
    this.#writers.push(writer);
    return writer;
  }

  fromBytes(bytes: Uint8Array): Body {
    if (bytes.length === 0) return Body.empty;
    const small = this.blobs.keepInMemory([bytes], bytes.length);
    return small ? this.hold(Body.of(small)) : this.#fromWritten((path) => writeFileSync(path, bytes));
  }

  /** A copy of the file as it is now. */
  fromFile(source: string): Body {
    if (statSync(source).size <= SMALL_BODY) return this.fromBytes(readFileSync(source));
    return this.#fromWritten((path) => copyFileSync(source, path, constants.COPYFILE_FICLONE));
  }

  /** Keeps a stored body readable across an `await`, during which its record may be deleted. */
  hold(body: Body): Body {
    for (const { blob } of body.extents) {
      blob.pins++;
      this.#pinned.push(blob);
    }
    return body;
  }

  /** The whole body, which may share memory with the store: do not change it. */
  bytes(body: Body): Buffer {
    const chunks = [...this.chunks(body)];
    return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
  }

  /** Reads synchronously, a piece at a time. */
  *chunks(body: Body): Generator<Buffer, void> {
    for (const { blob, start, length } of body.extents) {
      if (blob.data) {
        yield blob.data.subarray(start, start + length);
        continue;
      }
      const file = this.#open(blob);
      try {
        for (let done = 0; done < length; ) {
          const chunk = Buffer.allocUnsafe(Math.min(READ_SIZE, length - done));
          done += whole(readSync(file, chunk, 0, chunk.length, start + done), chunk, blob);
          yield chunk;
        }
      } finally {
        closeSync(file);
      }
    }
  }

  /** A stream that keeps the body alive until it closes. Read it to its end or destroy it. */
  stream(body: Body): Readable {
    // Once a reply has begun, a failure could no longer be explained.
    for (const { blob } of body.extents) if (!blob.data) closeSync(this.#open(blob));
    const reader = new Bodies(this.blobs);
    reader.hold(body);
    return Readable.from(this.#read(body), { objectMode: false }).once("close", () => reader.release());
  }

  /** What a reply should carry: the bytes of a small body, else a stream. */
  content(body: Body): Buffer | Readable {
    return body.size <= SMALL_BODY ? this.bytes(body) : this.stream(body);
  }

  release(): void {
    for (const blob of this.#pinned.splice(0)) this.blobs.unpin(blob);
    for (const writer of this.#writers.splice(0)) void writer.discard();
  }

  #open({ id }: Blob): number {
    const path = this.blobs.pathOf(id);
    try {
      return openSync(path, "r");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      throw bentoError(
        "BodyMissing",
        `This object's bytes are gone: something other than Bento removed ${path}.\n` +
          "Restore that file, or write the object again.",
      );
    }
  }

  async *#read(body: Body): AsyncGenerator<Buffer> {
    for (const { blob, start, length } of body.extents) {
      if (blob.data) {
        yield blob.data.subarray(start, start + length);
        continue;
      }
      const file = await open(this.blobs.pathOf(blob.id), "r");
      try {
        for (let done = 0; done < length; ) {
          const chunk = Buffer.allocUnsafe(Math.min(READ_SIZE, length - done));
          done += whole((await file.read(chunk, 0, chunk.length, start + done)).bytesRead, chunk, blob);
          yield chunk;
        }
      } finally {
        await file.close();
      }
    }
  }

  #fromWritten(write: (path: string) => void): Body {
    const { id, path } = this.blobs.newFile();
    try {
      write(path);
    } catch (error) {
      rmSync(path, { force: true });
      throw error;
    }
    return this.hold(Body.of(new Blob(id, statSync(path).size)));
  }
}

function whole(read: number, chunk: Buffer, blob: Blob): number {
  if (read < chunk.length)
    throw bentoError("BodyDamaged", `The body file ${blob.id} is shorter than its ${blob.size} bytes.`);
  return read;
}
