import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { BentoError } from "../api/bento-error.js";
import type { LoggedRequest } from "../api/controls.js";
import { messageOf } from "../support/message-of.js";
import { isRunning } from "../support/processes.js";

export const FAILURE_FORMAT = 1;
/** Lies in the data folder that holds a failed test's state. */
export const FAILURE_FILE = "failure.json";

export interface SavedFailure {
  version: typeof FAILURE_FORMAT;
  test: string;
  file?: string;
  /** The process that saved it. */
  pid: number;
  requests: LoggedRequest[];
  dropped: number;
  omittedBodies: number;
  omittedVectors: number;
}

export function failuresFolder(root: string): string {
  return join(root, ".bento", "failures");
}

export function savedFailures(root: string): string[] {
  const folder = failuresFolder(root);
  if (!existsSync(folder)) return [];
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(folder, name));
}

export function readSavedFailure(directory: string): SavedFailure {
  const path = join(directory, FAILURE_FILE);
  let failure: SavedFailure;
  try {
    failure = JSON.parse(readFileSync(path, "utf8"));
    for (const request of failure.requests) request.time = new Date(request.time);
  } catch (error) {
    throw new BentoError(`${path} cannot be read: ${messageOf(error)}\nRun the test again to save it anew.`);
  }
  if (failure.version === FAILURE_FORMAT) return failure;
  throw new BentoError(
    `${path} has format version ${failure.version}, and this Bento reads ${FAILURE_FORMAT}. Upgrade Bento.`,
  );
}

/**
 * Removes what earlier runs saved. What a live process saved belongs to this run's other workers or
 * to another shard, and stays; `own` removes this process's too, for a rerun in watch mode.
 */
export function clearSavedFailures(root: string, { own }: { own: boolean }): void {
  for (const directory of savedFailures(root)) {
    try {
      const pid = saverOf(directory);
      const earlier = statSync(directory).mtimeMs < performance.timeOrigin;
      if (pid === process.pid ? own || earlier : earlier && !(pid && isRunning(pid)))
        rmSync(directory, { recursive: true });
    } catch {
      // Another shard got there first, or the folder is read-only. Neither should stop the tests.
    }
  }
}

function saverOf(directory: string): number | undefined {
  try {
    return readSavedFailure(directory).pid;
  } catch {
    return undefined;
  }
}
