// Windows cannot replace or delete a file that a virus scanner, an indexer or an editor has open for a moment.
import { type RmOptions, renameSync, rmSync } from "node:fs";

const BUSY = ["EPERM", "EACCES", "EBUSY", "ENOTEMPTY"];
/** In milliseconds, and about 3 seconds in all. */
const DELAYS = [5, 10, 25, 50, 100, 200, 400, 800, 1600];

function retryWhileBusy(work: () => void): void {
  for (const delay of process.platform === "win32" ? DELAYS : []) {
    try {
      work();
      return;
    } catch (error) {
      if (!BUSY.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  work();
}

/** `renameSync`, which on Windows waits for a file that is in use. */
export function renameWithRetry(from: string, to: string): void {
  retryWhileBusy(() => renameSync(from, to));
}

/** The same for `rmSync`, whose own `maxRetries` applies only with `recursive`. */
export function removeWithRetry(path: string, options?: RmOptions): void {
  retryWhileBusy(() => rmSync(path, options));
}
