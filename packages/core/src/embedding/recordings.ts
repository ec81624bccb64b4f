import { appendFileSync, closeSync, openSync, readSync, statSync } from "node:fs";
import { bentoError } from "../api/bento-error.js";
import { messageOf } from "../support/message-of.js";
import { stillWorking } from "../support/still-working.js";
import type { EmbedTarget } from "./embedder.js";
import { decodeVector, formatLine, parseLine } from "./recording-line.js";

const CHUNK = 4 * 1024 * 1024;
const NEWLINE = 0x0a;

/**
 * The file of recorded answers, which several processes may use at once. It needs no lock: lines
 * stand alone, each batch is one append, and the first line for a text wins.
 */
export class Recordings {
  readonly #vectors = new Map<string, string>();
  #seenStamp: string | undefined;
  /** Where the whole lines that have been read end, how many they are, and the last of them. */
  #read = { offset: 0, lines: 0, last: Buffer.alloc(0) };
  #endsMidLine = false;

  constructor(readonly path: string) {}

  get(text: string, target: EmbedTarget): Float32Array | undefined {
    const encoded = this.#vectors.get(keyOf(text, target));
    return encoded === undefined ? undefined : decodeVector(encoded);
  }

  has(text: string, target: EmbedTarget): boolean {
    return this.#vectors.has(keyOf(text, target));
  }

  /** Appends the answers that nobody has recorded in the meantime. */
  add(texts: readonly string[], vectors: readonly Float32Array[], target: EmbedTarget): void {
    this.refresh();
    const lines = texts
      .map((text, i) => (this.has(text, target) ? "" : formatLine(text, vectors[i] as Float32Array, target)))
      .join("");
    if (lines === "") return;
    try {
      appendFileSync(this.path, this.#endsMidLine ? `\n${lines}` : lines);
    } catch (cause) {
      throw bentoError("BadRecording", `Cannot record embeddings in ${this.path}: ${messageOf(cause)}`, {
        cause,
      });
    }
    this.refresh();
  }

  /** Catches up with the file: by reading on if it has only grown, else from the start. */
  refresh(): void {
    const stamp = stampOf(this.path);
    if (stamp === this.#seenStamp) return;
    if (stamp === MISSING) this.#forget();
    else this.#readOn();
    this.#seenStamp = stamp;
  }

  #forget(): void {
    this.#vectors.clear();
    this.#read = { offset: 0, lines: 0, last: Buffer.alloc(0) };
    this.#endsMidLine = false;
  }

  #readOn(): void {
    const file = openSync(this.path, "r");
    try {
      const { offset, last } = this.#read;
      const overlap = readAt(file, offset - last.length, last.length + 1);
      if (overlap.length <= last.length || !overlap.subarray(0, -1).equals(last)) this.#forget();
      let rest = Buffer.alloc(0);
      for (;;) {
        const chunk = readAt(file, this.#read.offset + rest.length, CHUNK);
        if (chunk.length === 0) break;
        rest = Buffer.concat([rest, chunk]);
        for (let end = rest.indexOf(NEWLINE); end !== -1; end = rest.indexOf(NEWLINE)) {
          const line = rest.subarray(0, end + 1);
          this.#take(line);
          this.#read = { offset: this.#read.offset + line.length, lines: this.#read.lines + 1, last: line };
          rest = rest.subarray(line.length);
        }
        stillWorking();
      }
      // An editor may have dropped the last newline. The line is read again once it has one.
      this.#take(rest);
      this.#endsMidLine = rest.length > 0;
    } finally {
      closeSync(file);
    }
  }

  #take(line: Buffer): void {
    const recording = parseLine(line.toString(), `${this.path}:${this.#read.lines + 1}`);
    if (recording && !this.has(recording.text, recording)) {
      this.#vectors.set(keyOf(recording.text, recording), recording.vector);
    }
  }
}

const MISSING = "missing";

/** Changes with every write to a file, without reading it. */
export function stampOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.ino}:${stats.size}:${stats.ctimeNs}` : MISSING;
}

function keyOf(text: string, { model, dimension }: EmbedTarget): string {
  return JSON.stringify([model, dimension, text]);
}

function readAt(file: number, position: number, length: number): Buffer<ArrayBuffer> {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(file, buffer, 0, length, position));
}
