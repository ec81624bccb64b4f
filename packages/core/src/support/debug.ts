import fs from "node:fs";

// Straight to the descriptor: runners hold back or drop what a test or a Worker prints.
const { writeSync } = fs;

function write(line: string): void {
  try {
    writeSync(2, `[bento] ${line}\n`);
  } catch {
    // A full pipe is no reason to fail a request.
  }
}

/** Writes a line to standard error. Undefined unless `BENTO_DEBUG` is set, so `debug?.()` costs nothing. */
export const debug: ((line: string) => void) | undefined = /^(?:|0|false)$/.test(
  process.env.BENTO_DEBUG ?? "",
)
  ? undefined
  : write;
