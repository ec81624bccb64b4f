import { closeSync, fsync, openSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { promisify } from "node:util";
import type { Store } from "../store/store.js";
import { removeWithRetry } from "../support/busy-files.js";
import { once } from "../support/lazy.js";
import { type Change, changesBetween, contentsOf } from "./changes.js";
import type { OpenFolder } from "./data-folder.js";
import { type Position, START, writeFrames, writeRecord } from "./frames.js";
import { draftOf } from "./journal.js";
import { IN_PLACE, payloadsOf } from "./payloads.js";

const FEW_CHANGES = 200;
const MOST_ROUNDS = 8;

async function writeBetweenRequests(
  file: number,
  from: Position,
  changes: Iterable<Change>,
): Promise<Position> {
  let end = from;
  for (end of writeFrames(file, from, payloadsOf(changes, IN_PLACE))) await nextTurn();
  return end;
}

/**
 * Replaces the journal with one that starts from the state in `saved`. Requests go on appending to the old
 * one meanwhile, and if this rejects it is still in use.
 */
export async function writeCheckpoint({ journal, ownership }: OpenFolder, saved: Store): Promise<void> {
  ownership.check();
  const draft = draftOf(journal.path);
  // It holds secret keys, so it is its owner's alone.
  const file = openSync(draft, "w", 0o600);
  const close = once(() => closeSync(file));
  const written = saved.fork();
  try {
    const checkpoint = await writeBetweenRequests(file, START, contentsOf(written));
    // Without this, a power cut could leave an empty file in place of the old one.
    await promisify(fsync)(file);
    // What was saved meanwhile follows in ever smaller records, and the last of them with no pause.
    let end = checkpoint;
    let changes = changesBetween(written, saved);
    for (let round = 0; changes.length > FEW_CHANGES && round < MOST_ROUNDS; round++) {
      written.restore(saved);
      end = await writeBetweenRequests(file, end, changes);
      changes = changesBetween(written, saved);
    }
    if (changes.length > 0) end = writeRecord(file, end, payloadsOf(changes, IN_PLACE));
    close();
    ownership.check();
    journal.replaceWith(draft, { checkpoint, end });
  } catch (error) {
    close();
    // The next owner's draft has the same name.
    if (ownership.isOwner()) removeWithRetry(draft, { force: true });
    throw error;
  } finally {
    written.release();
  }
}
