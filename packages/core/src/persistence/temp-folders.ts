import { randomBytes } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { thisMachine } from "./lock-owner.js";

// Exactly the names that Bento's folders get, so that a user's own "bento-2024-notes" is safe.
const NAME = /^bento-(\d+)-([0-9a-f]{12})-[A-Za-z0-9]{12}$/;

/** A path for a temporary folder of this process. Its name says whose it is, since containers may share /tmp. */
export function tempFolderPath(
  pid: number = process.pid,
  id: string = randomBytes(6).toString("hex"),
): string {
  return join(tmpdir(), `bento-${pid}-${thisMachine()}-${id}`);
}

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
    const [, pid, machine] = NAME.exec(name) ?? [];
    // Another container's process ids mean nothing here.
    if (pid && machine === thisMachine() && isOver(Number(pid))) removeTempFolder(join(tmpdir(), name));
  }
}
