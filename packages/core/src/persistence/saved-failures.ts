import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { bentoError } from "../api/bento-error.js";
import type { LoggedRequest } from "../api/controls.js";
import { messageOf } from "../support/message-of.js";
import { isRunning } from "../support/processes.js";
import { layoutOf } from "./layout.js";
import { sharedBaselineOf, writerOfBaseline } from "./shared-baseline.js";

/** Version 2 added the errors and notes, and each request's id, timing and answer. */
export const FAILURE_FORMAT = 2;
/** Lies in the data folder that holds a failed test's state. */
export const FAILURE_FILE = "failure.json";

export interface RankedKey {
  key: string;
  /** Absent unless the query asked for it. */
  distance?: number | "Infinity";
}

export interface LoggedAnswer {
  headers: Record<string, string>;
  body?: string;
  /** What of the body is not kept: the `rest` after its start, or all of it for this reason. */
  omitted?: "rest" | "binary" | "streamed" | "secret";
  /** The first results of a query, and how many it returned. */
  ranking?: RankedKey[];
  ranked?: number;
}

/** A logged request, with what only the dashboard shows. */
export interface TracedRequest extends LoggedRequest {
  /** Counts from 1 in each log. */
  id: number;
  /** Milliseconds after the log's first request, by the real clock. */
  start?: number;
  /** Milliseconds until the answer was ready to send. Absent while it runs, and if it is left to hang. */
  duration?: number;
  answer?: LoggedAnswer;
}

export interface SourcePlace {
  /** Relative to the project's root. */
  file: string;
  line: number;
  column: number;
  /** The source around it, from `firstLine` on. */
  lines: string[];
  firstLine: number;
}

export interface TestError {
  message: string;
  /** The frames alone. */
  stack?: string;
  diff?: string;
  cause?: TestError;
  place?: SourcePlace;
}

export interface SavedFailure {
  version: number;
  test: string;
  file?: string;
  /** The process that saved it. */
  pid: number;
  errors: TestError[];
  /** The report's lines that are about no one request, such as a rule that nothing met. */
  notes: string[];
  requests: TracedRequest[];
  dropped: number;
  omittedObjects: number;
  omittedBodies: number;
  omittedVectors: number;
}

export function failuresFolder(root: string): string {
  return join(root, ".bento", "failures");
}

export function savedFailures(root: string): string[] {
  return savedFolders(root).filter((directory) => writerOfBaseline(directory) === undefined);
}

function savedFolders(root: string): string[] {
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
    if (failure.version <= FAILURE_FORMAT) return upgraded(failure);
    if (!Number.isInteger(failure.version)) throw new Error("It has no format version.");
  } catch (error) {
    throw bentoError(
      "DataFolderUnusable",
      `${path} cannot be read: ${messageOf(error)}\nRun the test again to save a new one.`,
    );
  }
  throw bentoError(
    "NewerFormat",
    `${path} has format version ${failure.version}, and this Bento reads up to ${FAILURE_FORMAT}. Upgrade Bento.`,
  );
}

function upgraded({ errors = [], notes = [], omittedObjects = 0, ...failure }: SavedFailure): SavedFailure {
  const requests = failure.requests.map((request, i) => ({
    ...request,
    id: request.id ?? failure.dropped + i + 1,
    time: new Date(request.time),
  }));
  return { ...failure, errors, notes, omittedObjects, requests };
}

/**
 * Removes what earlier runs saved. What a live process saved belongs to this run's other workers or
 * to another shard, and stays; `own` removes this process's too, for a rerun in watch mode.
 */
export function clearSavedFailures(root: string, { own }: { own: boolean }): void {
  const clear = (directory: string, pid: number | undefined): void => {
    try {
      const earlier = statSync(directory).mtimeMs < performance.timeOrigin;
      if (pid === process.pid ? own || earlier : earlier && !(pid && isRunning(pid)))
        rmSync(directory, { recursive: true });
    } catch {
      // Another shard got there first, or the folder is read-only. Neither should stop the tests.
    }
  };
  for (const directory of savedFailures(root)) clear(directory, saverOf(directory));
  const left = savedFolders(root);
  const inUse = new Set(left.map((directory) => sharedBaselineOf(layoutOf(directory))));
  for (const directory of left) {
    const pid = writerOfBaseline(directory);
    if (pid !== undefined && !inUse.has(directory)) clear(directory, pid);
  }
}

function saverOf(directory: string): number | undefined {
  try {
    return readSavedFailure(directory).pid;
  } catch {
    return undefined;
  }
}
