import { createHash } from "node:crypto";
import { readSync, writeSync } from "node:fs";

// A journal is a row of records, and a record is one or more frames, so that none has to fit in
// memory. docs/storage-format.md lays out the header.
export const MAGIC: Buffer = Buffer.from([0xbe, 0x4e, 0x70]);
export const HEADER_SIZE = 24;
const [LAST_AT, NUMBER_AT, LENGTH_AT, PAYLOAD_SUM_AT, HEADER_SUM_AT] = [3, 4, 8, 12, 20];

/** A place in a journal, between two frames. */
export interface Position {
  readonly offset: number;
  /** How many frames come before it. */
  readonly frames: number;
}

export const START: Position = { offset: 0, frames: 0 };

export interface Header {
  endsRecord: boolean;
  number: number;
  length: number;
  matches(payload: Buffer): boolean;
}

/** Writes one record at `from`, and returns its end. */
export function writeRecord(file: number, from: Position, payloads: Iterable<Buffer>): Position {
  let end = from;
  for (end of writeFrames(file, from, payloads));
  return end;
}

/** The same a frame at a time, giving the end of each. */
export function* writeFrames(
  file: number,
  from: Position,
  payloads: Iterable<Buffer>,
): Generator<Position, void> {
  let position = from;
  let held: Buffer | undefined;
  for (const payload of payloads) {
    if (held) {
      position = writeFrame(file, position, held, false);
      yield position;
    }
    held = payload;
  }
  yield writeFrame(file, position, held ?? Buffer.alloc(0), true);
}

/** Undefined if there is no whole, undamaged header at `offset`. */
export function readHeader(file: number, offset: number): Header | undefined {
  const header = readAt(file, offset, HEADER_SIZE);
  if (header.length < HEADER_SIZE) return undefined;
  if (!checksum(header.subarray(0, HEADER_SUM_AT), 4).equals(header.subarray(HEADER_SUM_AT)))
    return undefined;
  return {
    endsRecord: header[LAST_AT] === 1,
    number: header.readUInt32LE(NUMBER_AT),
    length: header.readUInt32LE(LENGTH_AT),
    matches: (payload) => checksum(payload, 8).equals(header.subarray(PAYLOAD_SUM_AT, HEADER_SUM_AT)),
  };
}

/** Up to `length` bytes: fewer only where the file ends. */
export function readAt(file: number, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let done = 0;
  while (done < length) {
    const read = readSync(file, bytes, done, length - done, offset + done);
    if (read === 0) break;
    done += read;
  }
  return bytes.subarray(0, done);
}

function writeFrame(file: number, { offset, frames }: Position, payload: Buffer, last: boolean): Position {
  const frame = Buffer.allocUnsafe(HEADER_SIZE + payload.length);
  MAGIC.copy(frame);
  frame[LAST_AT] = last ? 1 : 0;
  frame.writeUInt32LE(frames, NUMBER_AT);
  frame.writeUInt32LE(payload.length, LENGTH_AT);
  checksum(payload, 8).copy(frame, PAYLOAD_SUM_AT);
  checksum(frame.subarray(0, HEADER_SUM_AT), 4).copy(frame, HEADER_SUM_AT);
  payload.copy(frame, HEADER_SIZE);
  // A full disk first shows as a short write; writing the rest raises its error.
  for (let done = 0; done < frame.length; ) {
    done += writeSync(file, frame, done, frame.length - done, offset + done);
  }
  return { offset: offset + frame.length, frames: frames + 1 };
}

function checksum(bytes: Buffer, length: number): Buffer {
  return createHash("sha256").update(bytes).digest().subarray(0, length);
}
