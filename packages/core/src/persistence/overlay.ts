// An overlay is the difference between two stores, which another server lays over its own state.
// It lasts for one run, so unlike a data folder it needs no format version.
import { mkdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Blob } from "../store/body.js";
import type { Store } from "../store/store.js";
import { renameWithRetry } from "../support/busy-files.js";
import { BodyFiles } from "./body-files.js";
import { blobsOf, changesBetween } from "./changes.js";
import { writeJournal } from "./journal.js";
import { layoutOf } from "./layout.js";
import { linkOrCopy } from "./link-or-copy.js";
import { loadJournal } from "./load.js";
import { payloadsOf } from "./payloads.js";
import { Replay } from "./replay.js";

/** The folder appears whole or not at all, and not if nothing has changed. */
export function writeOverlay(directory: string, before: Store, after: Store): void {
  const changes = changesBetween(before, after);
  if (changes.length === 0) return;
  const draft = layoutOf(join(dirname(directory), `.${basename(directory)}`));
  mkdirSync(draft.bodies, { recursive: true, mode: 0o700 });
  const files = new BodyFiles(after.blobs, [blobsOf(changes)]);
  writeJournal(draft.journal, [payloadsOf(changes, { placeOf: (blob) => files.placeOf(blob) })]);
  files.write(draft.bodies);
  renameWithRetry(draft.directory, directory);
}

export function applyOverlay(directory: string, store: Store): void {
  const { journal, bodies } = layoutOf(directory);
  const replay = new Replay(store, (name, size) => {
    const { id, path: target } = store.blobs.newFile();
    linkOrCopy(join(bodies, name), target);
    return new Blob(id, size);
  });
  loadJournal(journal, store, undefined, replay);
}
