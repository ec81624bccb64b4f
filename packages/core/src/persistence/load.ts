import { closeSync, openSync } from "node:fs";
import { bentoError } from "../api/bento-error.js";
import type { Store } from "../store/store.js";
import { messageOf } from "../support/message-of.js";
import { type Position, START } from "./frames.js";
import { checkJournal, type JournalExtent, readPayloads } from "./read-journal.js";
import { Replay } from "./replay.js";

/** Reads a journal into a store, and writes nothing. `atCheckpoint` sees it after the first record. */
export function loadJournal(
  path: string,
  store: Store,
  atCheckpoint?: () => void,
  replay: Replay = new Replay(store),
): JournalExtent {
  const file = openSync(path, "r");
  const apply = (from: Position, to: Position): void => {
    try {
      replay.apply(readPayloads(file, from, to));
    } catch (cause) {
      throw bentoError(
        "DataFolderUnusable",
        `This release of Bento cannot read the journal ${path}: ${messageOf(cause)}.\n` +
          "Nothing was changed. Open the folder with the release that wrote it, or a later one.",
        { cause },
      );
    }
  };
  try {
    const extent = checkJournal(file, path);
    apply(START, extent.checkpoint);
    atCheckpoint?.();
    apply(extent.checkpoint, extent.end);
    return extent;
  } finally {
    closeSync(file);
  }
}
