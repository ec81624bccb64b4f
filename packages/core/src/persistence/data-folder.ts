import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BentoError, bentoError } from "../api/bento-error.js";
import type { Store } from "../store/store.js";
import { once } from "../support/lazy.js";
import { messageOf } from "../support/message-of.js";
import { Journal, writeJournal } from "./journal.js";
import { hasSavedState, type Layout, OWN_ENTRIES, prepareFolder, upgradeFormat } from "./layout.js";
import { loadJournal } from "./load.js";
import { type Lock, lockFolder } from "./lock.js";
import { Ownership } from "./ownership.js";
import { IN_PLACE, payloadsOf } from "./payloads.js";
import { Replay } from "./replay.js";
import { checkStandsAlone } from "./shared-baseline.js";
import { bodyFiles, setAsideTail, sweep } from "./sweep.js";

export interface OpenFolder {
  journal: Journal;
  ownership: Ownership;
  /** Throws if the folder is no longer this server's. A folder that is only read keeps its format. */
  beforeWrite(): void;
  close(): void;
}

/**
 * Locks a data folder, making it if needed, and loads it into `store`, which must be empty.
 * Nothing is repaired or deleted until all of it has been read, so an error leaves it untouched.
 */
export async function openDataFolder(
  layout: Layout,
  store: Store,
  warn: (message: string) => void,
): Promise<OpenFolder> {
  let lock: Lock | undefined;
  try {
    hasSavedState(layout);
    checkStandsAlone(layout);
    mkdirSync(layout.directory, { recursive: true });
    lock = await lockFolder(layout.directory);
    if (!hasSavedState(layout)) create(layout);
    const replay = new Replay(store);
    const extent = loadJournal(layout.journal, store, undefined, replay);
    if (extent.tornBytes > 0) setAsideTail(layout, extent, warn);
    const journal = new Journal(layout.journal, extent);
    journal.open();
    sweep(layout, store, replay, warn);
    return opened(layout, journal, lock, warn);
  } catch (cause) {
    store.blobs.close();
    lock?.release();
    if (cause instanceof BentoError) throw cause;
    throw bentoError(
      "DataFolderUnusable",
      `Cannot open the data folder ${layout.directory}: ${messageOf(cause)}\n` +
        "Check that it is a folder that you can write to, on a disk with room.",
      { cause },
    );
  }
}

function opened(layout: Layout, journal: Journal, lock: Lock, warn: (message: string) => void): OpenFolder {
  const ownership = new Ownership(layout.directory, () => lock.isHeld() && journal.isInPlace, warn);
  const upgrade = once(() => upgradeFormat(layout));
  return {
    journal,
    ownership,
    beforeWrite(): void {
      ownership.check();
      upgrade();
    },
    close(): void {
      ownership.close();
      journal.close();
      lock.release();
    },
  };
}

function create(layout: Layout): void {
  // With the journal gone, every body would be set aside.
  if (existsSync(layout.bodies) && bodyFiles(layout).length > 0) {
    throw bentoError(
      "DataFolderUnusable",
      `The data folder ${layout.directory} has bodies but no journal.\n` +
        "Nothing was changed. Restore the journal from a backup, or delete the folder to start empty.",
    );
  }
  // The journal holds secret keys, which must not be committed by accident.
  const ignoreFile = join(layout.directory, ".gitignore");
  if (!existsSync(ignoreFile))
    writeFileSync(ignoreFile, [".gitignore", ...OWN_ENTRIES].map((name) => `/${name}\n`).join(""));
  prepareFolder(layout);
  writeJournal(layout.journal, [payloadsOf([], IN_PLACE)]);
}
