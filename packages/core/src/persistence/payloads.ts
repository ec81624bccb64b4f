import type { Block } from "../search/row.js";
import type { Change } from "./changes.js";
import { planListEdit } from "./list-edits.js";
import { type Encoding, encodeValue } from "./values.js";
import { planVectors, withVectors } from "./vectors.js";

/** Small, since a checkpoint yields to requests only between frames. */
const TEXT_SIZE = 128 * 1024;
const NO_FLOATS = new Float32Array(0);

/** One step of a journal's record. Those for vectors change the record that the last `set` made. */
export type JournalEntry = [
  kind: "set" | "editList" | "delete" | "deleteVectors" | "putVectors",
  table: string,
  key: string,
  value?: unknown,
];

/** A frame's content. The floats belong to the last step, which is then `putVectors`. */
export interface Payload {
  steps: JournalEntry[];
  floats: Float32Array;
}

export interface Writing extends Encoding {
  /** Leaves out the blocks of vectors that it turns down. */
  admits?(block: Block): boolean;
  /** Called with the size of each step, before the next change is asked for. */
  wrote?(change: Change, bytes: number): void;
  /** Writes only what changed in a record's list, for a reader that is sure to have the record as it was. */
  editsLists?: boolean;
}

/** For the folder that the blobs are in already. */
export const IN_PLACE: Writing = {
  placeOf: ({ id, size }) => ({ name: id, size, offset: 0 }),
  editsLists: true,
};

/** The payloads of the record that saves these changes, made one at a time. */
export function* payloadsOf(changes: Iterable<Change>, writing: Writing): Generator<Buffer, void> {
  let texts: string[] = [];
  let size = 0;
  for (const change of changes) {
    for (const [step, floats] of stepsOf(change, writing)) {
      const text = JSON.stringify(step);
      texts.push(text);
      size += text.length;
      writing.wrote?.(change, Buffer.byteLength(text) + (floats?.byteLength ?? 0));
      if (!floats && size < TEXT_SIZE) continue;
      yield pack(texts, floats);
      texts = [];
      size = 0;
    }
  }
  yield pack(texts);
}

export function unpack(payload: Buffer): Payload {
  const floatsAt = 4 + payload.readUInt32LE(0);
  // A buffer of their own, so that a vector set can keep it.
  const floats = new Float32Array((payload.length - floatsAt) / 4);
  payload.copy(new Uint8Array(floats.buffer), 0, floatsAt);
  return { steps: JSON.parse(payload.toString("utf8", 4, floatsAt)), floats };
}

function pack(texts: string[], floats: Float32Array = NO_FLOATS): Buffer {
  const text = Buffer.from(`[${texts.join()}]`);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  return Buffer.concat([length, text, new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength)]);
}

function* stepsOf(change: Change, writing: Writing): Generator<[JournalEntry, Float32Array?], void> {
  const { key, before, after } = change;
  const table = change.table.name;
  if (after === undefined) return yield [["delete", table, key]];
  const edit = writing.editsLists ? planListEdit(before, after) : undefined;
  if (edit) return yield [["editList", table, key, encodeValue(edit, writing)]];
  const plan = planVectors(before, after);
  yield [["set", table, key, encodeValue(plan ? withVectors(after, plan.start) : after, writing)]];
  if (!plan) return;
  if (plan.deleted.length > 0) yield [["deleteVectors", table, key, plan.deleted]];
  for (const block of plan.blocks) {
    if (writing.admits?.(block) === false) continue;
    yield [["putVectors", table, key, encodeValue(block.heads, writing)], block.data];
  }
}
