import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BentoError } from "../api/bento-error.js";
import type { Store } from "../store/store.js";
import { removeWithRetry } from "../support/busy-files.js";
import { messageOf } from "../support/message-of.js";
import { blobsOf, contentsOf } from "./changes.js";
import { draftOf, Journal, writeJournal } from "./journal.js";
import { BODY_NAME, hasSavedState, type Layout, OWN_ENTRIES, prepareFolder } from "./layout.js";
import { loadJournal } from "./load.js";
import { lockFolder } from "./lock.js";
import { IN_PLACE, payloadsOf } from "./payloads.js";

export interface OpenFolder {
  journal: Journal;
  unlock(): void;
}

/**
 * Locks a data folder, making it if need be, and loads it into `store`, which must be empty.
 * Nothing is repaired or swept until all of it has been read, so a refusal leaves it untouched.
 */
export async function openDataFolder(
  layout: Layout,
  store: Store,
  warn: (message: string) => void,
): Promise<OpenFolder> {
  let unlock: (() => void) | undefined;
  try {
    hasSavedState(layout);
    mkdirSync(layout.directory, { recursive: true });
    unlock = await lockFolder(layout.directory);
    if (!hasSavedState(layout)) create(layout);
    const extent = loadJournal(layout.journal, store);
    const journal = new Journal(layout.journal, extent);
    journal.open();
    if (extent.tornBytes > 0) {
      warn(`Dropped an unfinished write (${extent.tornBytes} bytes) from the end of ${layout.journal}.`);
    }
    sweep(layout, store, warn);
    return { journal, unlock };
  } catch (cause) {
    store.blobs.close();
    unlock?.();
    if (cause instanceof BentoError) throw cause;
    throw new BentoError(
      `Cannot open the data folder ${layout.directory}: ${messageOf(cause)}\n` +
        "Check that it is a folder that you can write to, on a disk with room.",
      { cause },
    );
  }
}

function create(layout: Layout): void {
  // With the journal gone, every body would look like an orphan and be swept.
  if (existsSync(layout.bodies) && bodyFiles(layout).length > 0) {
    throw new BentoError(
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

/** Removes what a killed server left half-made. */
function sweep(layout: Layout, store: Store, warn: (message: string) => void): void {
  removeWithRetry(draftOf(layout.journal), { force: true });
  // Git and some archives leave out an empty folder.
  prepareFolder(layout);
  const unseen = new Set(Array.from(blobsOf(contentsOf(store)), (blob) => blob.id));
  for (const name of bodyFiles(layout)) {
    if (!unseen.delete(name)) removeWithRetry(join(layout.bodies, name), { force: true });
  }
  if (unseen.size === 0) return;
  warn(
    `${layout.bodies} lacks ${unseen.size} of its files, such as ${[...unseen][0]}. ` +
      "Their objects cannot be read until the files are restored or the objects are written again.",
  );
}

function bodyFiles({ bodies }: Layout): string[] {
  return readdirSync(bodies).filter((name) => BODY_NAME.test(name));
}
