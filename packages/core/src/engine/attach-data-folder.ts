import { bentoError, hasCode } from "../api/bento-error.js";
import { changesBetween, undo } from "../persistence/changes.js";
import { openDataFolder } from "../persistence/data-folder.js";
import { hasSavedState, type Layout } from "../persistence/layout.js";
import { loadJournal } from "../persistence/load.js";
import { loadSharedBaseline } from "../persistence/load-shared-baseline.js";
import { Saver } from "../persistence/saver.js";
import { ServiceError } from "../service/service-error.js";
import { BlobStore } from "../store/blob-store.js";
import type { Store } from "../store/store.js";
import { messageOf } from "../support/message-of.js";
import type { Engine } from "./engine.js";

/** Loads the folder into the root's store, and from then on saves each change before it is answered. */
export async function attachDataFolder(
  engine: Engine,
  store: Store,
  layout: Layout,
  warn: (message: string) => void,
): Promise<void> {
  const folder = await openDataFolder(layout, store, warn);
  const saver = new Saver(store, folder, warn);
  store.blobs.checkOwner = () => folder.ownership.check();
  engine.commit = () => {
    try {
      saver.save();
      return undefined;
    } catch (error) {
      if (hasCode(error, "DataFolderLost")) throw error;
      throw new ServiceError(
        "InsufficientStorage",
        507,
        "The change could not be saved, so it was not made.",
        {
          hint: `Writing to ${layout.journal} failed: ${messageOf(error)}. If the disk is full, make room and try again.`,
        },
      );
    }
  };
  engine.onClose(() => saver.close());
}

/** Loads the folder as it is now, with no lock and no writes, and makes every change throw. */
export function viewDataFolder(
  engine: Engine,
  store: Store,
  layout: Layout,
  atCheckpoint?: () => void,
): void {
  store.blobs.close();
  if (!hasSavedState(layout)) {
    throw bentoError(
      "DataFolderMissing",
      `There is no data folder at ${layout.directory}.\nCheck the path. "bento serve" and "bento seed" make one.`,
    );
  }
  loadSharedBaseline(layout, store);
  loadJournal(layout.journal, store, atCheckpoint);
  const saved = store.fork();
  engine.commit = () => {
    const changes = changesBetween(saved, store);
    if (changes.length === 0) return undefined;
    undo(store, changes);
    throw readOnlyError();
  };
}

/** Throws for a new body, before its file is made. */
export class ReadOnlyBlobs extends BlobStore {
  override newId(): never {
    throw readOnlyError();
  }
}

function readOnlyError(): ServiceError {
  return new ServiceError("AccessDenied", 403, "Access Denied", {
    hint: "This data folder is open read-only.",
  });
}
