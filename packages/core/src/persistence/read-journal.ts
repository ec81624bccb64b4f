import { fstatSync } from "node:fs";
import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";
import { HEADER_SIZE, type Header, MAGIC, type Position, readAt, readHeader, START } from "./frames.js";

const SEARCH_WINDOW = 1024 * 1024;

export interface JournalExtent {
  /** The end of the first record, which is the checkpoint. */
  checkpoint: Position;
  /** The end of the last whole record. */
  end: Position;
  /** The bytes after it, left by a write that was cut off. */
  tornBytes: number;
}

/** Verifies every frame, and tells a torn last record, which is dropped, from damage, which throws. */
export function checkJournal(file: number, path: string): JournalExtent {
  const { size } = fstatSync(file);
  let checkpoint: Position | undefined;
  let end = START;
  let at = START;
  while (at.offset < size) {
    const header = readHeader(file, at.offset);
    if (header && header.number !== at.frames) throw damaged(path, at, checkpoint && end);
    const next = at.offset + HEADER_SIZE + (header?.length ?? 0);
    if (next > size) break;
    if (!header?.matches(readAt(file, at.offset + HEADER_SIZE, header.length))) {
      if (hasFrameFrom(file, header ? next : at.offset + 1, size)) throw damaged(path, at, checkpoint && end);
      break;
    }
    at = { offset: next, frames: at.frames + 1 };
    if (!header.endsRecord) continue;
    end = at;
    checkpoint ??= at;
  }
  // A checkpoint is renamed into place only when it is whole, so it is never merely torn.
  if (!checkpoint) throw damaged(path, at, undefined);
  return { checkpoint, end, tornBytes: size - end.offset };
}

/** The payloads between two positions that `checkJournal` has passed. */
export function* readPayloads(file: number, from: Position, to: Position): Generator<Buffer, void> {
  for (let offset = from.offset; offset < to.offset; ) {
    const { length } = readHeader(file, offset) as Header;
    yield readAt(file, offset + HEADER_SIZE, length);
    offset += HEADER_SIZE + length;
  }
}

function hasFrameFrom(file: number, from: number, size: number): boolean {
  for (let start = from; start < size; start += SEARCH_WINDOW) {
    const window = readAt(file, start, SEARCH_WINDOW + MAGIC.length);
    for (let at = window.indexOf(MAGIC); at >= 0; at = window.indexOf(MAGIC, at + 1)) {
      if (readHeader(file, start + at)) return true;
    }
  }
  return false;
}

function damaged(path: string, at: Position, lastGood: Position | undefined): BentoError {
  const salvage = lastGood
    ? `, or, to give up every write from there on, copy the folder and cut the copy's journal to ${lastGood.offset} bytes`
    : ", or move it aside to start empty";
  return bentoError(
    "DataFolderUnusable",
    `The journal ${path} is damaged at byte ${at.offset}.\n` +
      `Nothing was changed. Restore the folder from a backup${salvage}.`,
  );
}
