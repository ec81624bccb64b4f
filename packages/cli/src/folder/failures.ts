import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { bentoError, counted, FAILURE_FILE, readSavedFailure } from "@bento/core/internal";

// Enough for artifact/packages/app/.bento/failures/test.
const SEARCH_DEPTH = 6;
const SKIPPED = ["node_modules", ".git", "bodies"];

/**
 * The folder that `bento open` means. Given none, it is the project's only saved failure. Given one that holds
 * failures somewhere inside, as a CI artifact does, it is the only one there.
 */
export function folderToOpen(given: string | undefined, command: string): string {
  if (given === undefined) {
    const root = nearestRoot(process.cwd()) ?? process.cwd();
    return only(failuresIn(join(root, ".bento", "failures"), 1), root, command);
  }
  const path = resolve(given);
  if (!existsSync(path)) {
    if (!isFailuresFolder(dirname(path))) return path;
    throw bentoError(
      "NameNotFound",
      `There is no saved failure at ${path}.\n` +
        `Each test run clears those of the last. Run the test again, or run "${command}" alone to see what is saved.`,
    );
  }
  if (statSync(path).isFile()) {
    if (basename(path) === FAILURE_FILE) return dirname(path);
    throw bentoError(
      "WrongTarget",
      `${path} is a file. If it is an archive from CI, unpack it and give the folder.`,
    );
  }
  if (existsSync(join(path, "journal"))) return path;
  const saved = failuresIn(path, SEARCH_DEPTH);
  return saved.length > 0 || isFailuresFolder(path) ? only(saved, path, command) : path;
}

function isFailuresFolder(path: string): boolean {
  return basename(path) === "failures" && basename(dirname(path)) === ".bento";
}

function nearestRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".bento", "failures"))) return folder;
  return dirname(folder) === folder ? undefined : nearestRoot(dirname(folder));
}

function failuresIn(folder: string, depth: number): string[] {
  if (existsSync(join(folder, FAILURE_FILE))) return [folder];
  if (depth === 0) return [];
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !SKIPPED.includes(entry.name))
      .flatMap(({ name }) => failuresIn(join(folder, name), depth - 1));
  } catch {
    // A folder that is missing or cannot be read has none to offer.
    return [];
  }
}

function only(saved: string[], searched: string, command: string): string {
  if (saved.length === 1) return saved[0] as string;
  if (saved.length === 0)
    throw bentoError(
      "NameNotFound",
      `No failed test is saved in ${searched}. To open a data folder or a download from CI, name it: ${command} FOLDER`,
    );
  const lines = saved.map((folder) => {
    const path = relative(".", folder);
    return `  ${command} ${/\s/.test(path) ? `"${path}"` : path}  # ${titleOf(folder)}`;
  });
  throw bentoError(
    "NameAmbiguous",
    `${counted(saved.length, "failed test")} are saved. Choose one:\n${lines.join("\n")}`,
  );
}

function titleOf(folder: string): string {
  try {
    return readSavedFailure(folder).test.replace(/\s+/g, " ");
  } catch {
    return "cannot be read";
  }
}
