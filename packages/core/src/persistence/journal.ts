import { close, closeSync, fsyncSync, ftruncateSync, openSync } from "node:fs";
import { removeWithRetry, renameWithRetry } from "../support/busy-files.js";
import { isSameFile } from "../support/same-file.js";
import { type Position, START, writeRecord } from "./frames.js";

/** Below this, replaying a journal at start costs too little to be worth a checkpoint. */
const SMALL_JOURNAL = 1024 * 1024;

/** The file that changes are appended to. Its first record is a checkpoint of the whole state. */
export class Journal {
  #file: number | undefined;
  #end: Position;
  #checkpointDueAt: number;

  constructor(
    readonly path: string,
    { checkpoint, end }: { checkpoint: Position; end: Position },
  ) {
    this.#end = end;
    this.#checkpointDueAt = nextCheckpoint(checkpoint);
  }

  get isCheckpointDue(): boolean {
    return this.#end.offset >= this.#checkpointDueAt;
  }

  /** Once this returns, the record outlives the process. If it throws, the record will never be read. */
  append(payloads: Iterable<Buffer>): void {
    try {
      this.#end = writeRecord(this.open(), this.#end, payloads);
    } catch (error) {
      this.close();
      // Gives back the room at once. If even that fails, the next append tries again.
      this.open();
      throw error;
    }
  }

  /** False if the file has been deleted or replaced, so that what is appended would be lost. */
  get isInPlace(): boolean {
    return this.#file === undefined || isSameFile(this.#file, this.path);
  }

  /** Puts a finished draft in the file's place. If this throws, the old file is still in use. */
  replaceWith(draft: string, { checkpoint, end }: { checkpoint: Position; end: Position }): void {
    // Windows cannot replace an open file. Elsewhere the last close frees its blocks, which takes a while.
    if (process.platform === "win32") this.close();
    renameWithRetry(draft, this.path);
    if (this.#file !== undefined) close(this.#file, () => undefined);
    this.#file = undefined;
    this.#end = end;
    this.#checkpointDueAt = nextCheckpoint(checkpoint);
    this.open();
  }

  postponeCheckpoint(): void {
    this.#checkpointDueAt = nextCheckpoint(this.#end);
  }

  /** Opens the file if need be, and cuts off whatever follows the last whole record. */
  open(): number {
    if (this.#file !== undefined) return this.#file;
    const file = openSync(this.path, "r+");
    try {
      ftruncateSync(file, this.#end.offset);
    } catch (error) {
      closeSync(file);
      throw error;
    }
    this.#file = file;
    return file;
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }
}

/** Where a journal is written before it takes the old one's place. */
export function draftOf(path: string): string {
  return `${path}.next`;
}

/** Writes a journal whole or not at all, and returns its end. */
export function writeJournal(path: string, records: Iterable<Buffer>[]): Position {
  const draft = draftOf(path);
  try {
    // It holds secret keys, so it is its owner's alone.
    const file = openSync(draft, "w", 0o600);
    let end = START;
    try {
      for (const payloads of records) end = writeRecord(file, end, payloads);
      // Without this, a power cut could leave an empty file in place of the old one.
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameWithRetry(draft, path);
    return end;
  } catch (error) {
    removeWithRetry(draft, { force: true });
    throw error;
  }
}

/** Doubling keeps the cost of checkpoints in proportion to what was written. */
function nextCheckpoint({ offset }: Position): number {
  return offset * 2 + SMALL_JOURNAL;
}
