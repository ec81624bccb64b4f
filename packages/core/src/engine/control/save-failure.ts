import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  FAILURE_FILE,
  FAILURE_FORMAT,
  failuresFolder,
  type SavedFailure,
  savedFailures,
  type TestError,
} from "../../persistence/saved-failures.js";
import { removeWithRetry } from "../../support/busy-files.js";
import type { Scope } from "../scopes.js";
import { requestLog } from "./request-log.js";
import { saveState } from "./save-state.js";
import { placeOf } from "./test-place.js";

export const MAX_FAILURES = 20;
const MAX_REQUESTS = 500;

export interface FailedTest {
  label: string;
  file: string | undefined;
  errors: TestError[];
  notes: string[];
}

/** Saves the scope for `bento open`, and gives the folder; nothing once there are too many. */
export function saveFailure(root: string, scope: Scope, test: FailedTest): string | undefined {
  const directory = join(failuresFolder(root), folderName(test));
  // A retry takes the place of the attempt before it.
  removeWithRetry(directory, { recursive: true, force: true });
  if (savedFailures(root).length >= MAX_FAILURES) return undefined;
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(failuresFolder(root), ".gitignore"), "*\n");
  const omitted = saveState(directory, scope);
  const log = scope.local(requestLog);
  const all = log.trace();
  const requests = all.slice(-MAX_REQUESTS);
  const failure: SavedFailure = {
    version: FAILURE_FORMAT,
    test: test.label,
    file: test.file,
    pid: process.pid,
    errors: test.errors.map((error) => ({ ...error, place: placeOf(error.stack ?? "", root, test.file) })),
    notes: test.notes,
    requests,
    dropped: log.dropped + all.length - requests.length,
    ...omitted,
  };
  writeFileSync(join(directory, FAILURE_FILE), JSON.stringify(failure));
  return directory;
}

/** Needs no quotes in any shell, whatever the test's title. */
function folderName({ label, file }: FailedTest): string {
  const words = (label.toLowerCase().match(/[a-z0-9]+/g) ?? ["test"]).slice(-6).join("-").slice(0, 48);
  return `${words}-${createHash("sha256").update(`${file}\n${label}`).digest("hex").slice(0, 6)}`;
}
