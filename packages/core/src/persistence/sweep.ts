// Cleans up after a killed server. A file is deleted only if the journal shows that it is garbage.
import { closeSync, existsSync, mkdirSync, openSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Store } from "../store/store.js";
import { removeWithRetry, renameWithRetry } from "../support/busy-files.js";
import { counted } from "../support/counted.js";
import { blobsOf, contentsOf } from "./changes.js";
import { readAt } from "./frames.js";
import { draftOf } from "./journal.js";
import { BODY_NAME, type Layout, prepareFolder } from "./layout.js";
import { attempt } from "./lock-owner.js";
import type { JournalExtent } from "./read-journal.js";
import type { Replay } from "./replay.js";

type Warn = (message: string) => void;

function setAsidePath({ setAside }: Layout, name: string): string {
  mkdirSync(setAside, { recursive: true, mode: 0o700 });
  return join(setAside, name);
}

/** Keeps a copy of what follows the last whole record, since damage there looks just like an unfinished write. */
export function setAsideTail(layout: Layout, { end, tornBytes }: JournalExtent, warn: Warn): void {
  const file = openSync(layout.journal, "r");
  const tail = readAt(file, end.offset, tornBytes);
  closeSync(file);
  // A full disk, which is what often tears a write, must not keep the folder from opening.
  attempt(() => writeFileSync(setAsidePath(layout, `journal-end-${Date.now()}`), tail, { mode: 0o600 }));
  warn(`Dropped an unfinished write (${tornBytes} bytes) from the end of ${layout.journal}.`);
}

export function sweep(layout: Layout, store: Store, replay: Replay, warn: Warn): void {
  removeWithRetry(draftOf(layout.journal), { force: true });
  // Git and some archives leave out an empty folder.
  prepareFolder(layout);
  const missing = new Set(Array.from(blobsOf(contentsOf(store)), (blob) => blob.id));
  let unknown = 0;
  for (const name of bodyFiles(layout)) {
    if (missing.delete(name)) continue;
    if (replay.hasNamed(name)) {
      removeWithRetry(join(layout.bodies, name), { force: true });
    } else {
      attempt(() => {
        renameWithRetry(join(layout.bodies, name), setAsidePath(layout, name));
        unknown++;
      });
    }
  }
  // As when a fuller journal has been restored from a backup.
  for (const name of missing) {
    if (!existsSync(join(layout.setAside, name))) continue;
    renameWithRetry(join(layout.setAside, name), join(layout.bodies, name));
    missing.delete(name);
  }
  if (unknown > 0) {
    warn(
      `Moved ${counted(unknown, "body file")} that the journal does not name to ${layout.setAside}. ` +
        "After a killed server these are unfinished writes, and can be deleted. If objects are missing, the journal has lost its end: " +
        "restore it from a backup, and they are moved back.",
    );
  }
  if (missing.size === 0) return;
  warn(
    `${layout.bodies} lacks ${missing.size} of its files, such as ${[...missing][0]}. ` +
      "Their objects cannot be read until the files are restored or the objects are written again. `bento verify` names them.",
  );
}

export function bodyFiles({ bodies }: Layout): string[] {
  return readdirSync(bodies).filter((name) => BODY_NAME.test(name));
}
