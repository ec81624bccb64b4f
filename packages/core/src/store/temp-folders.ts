import { readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Exactly the names that an engine's folders get, so that a user's own "bento-2024-notes" is safe.
const NAME = /^bento-(\d+)-\1-[A-Za-z0-9]{12}$/;

export function removeTempFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // Another user's, or still in use on Windows. A later run tries again.
  }
}

/** Removes the temporary folders of those processes for which `isOver` holds. */
export function removeTempFolders(isOver: (pid: number) => boolean): void {
  let names: string[] = [];
  try {
    names = readdirSync(tmpdir());
  } catch {
    // A folder that cannot be listed can still be written to.
  }
  for (const name of names) {
    const pid = NAME.exec(name)?.[1];
    if (pid && isOver(Number(pid))) removeTempFolder(join(tmpdir(), name));
  }
}
