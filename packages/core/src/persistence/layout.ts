import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join, relative, sep } from "node:path";
import { bentoError } from "../api/bento-error.js";
import { renameWithRetry } from "../support/busy-files.js";

/** Raise this when an older release could misread what this one writes, and keep reading the old. */
export const FORMAT_VERSION = 2;

/** The names that `BlobStore` gives. No other file is ever read or swept as a body. */
export const BODY_NAME: RegExp = /^[0-9a-f]{12}-[0-9a-z]+$/;

export interface Layout {
  directory: string;
  format: string;
  journal: string;
  bodies: string;
  /** For files that Bento cannot account for. */
  setAside: string;
  /** In a saved failure, names the folder beside it that has its baseline. */
  sharedBaseline: string;
}

/** Where a data folder keeps what. Anything else in the folder is left alone. */
export function layoutOf(directory: string): Layout {
  return {
    directory,
    format: join(directory, "bento-format.json"),
    journal: join(directory, "journal"),
    bodies: join(directory, "bodies"),
    setAside: join(directory, "bento-set-aside"),
    sharedBaseline: join(directory, "bento-baseline"),
  };
}

/** All that Bento may put at the top of a data folder, as `.gitignore` patterns. */
export const OWN_ENTRIES: readonly string[] = ["bento-*", "bodies", "journal", "journal.next", "lock-*"];

/** Whether a path is one of the data folder's own files, which nothing else should copy, move or replace. */
export function isDataFolderPath(directory: string, path: string): boolean {
  const [entry = ""] = relative(directory, path).split(sep);
  if (entry === ".." || !existsSync(layoutOf(directory).format)) return false;
  // The default folder is Bento's alone. Another may be shared with the user's files.
  if (basename(directory) === ".bento") return !isAbsolute(relative(directory, path));
  return OWN_ENTRIES.some((own) => (own.endsWith("*") ? entry.startsWith(own.slice(0, -1)) : entry === own));
}

/** Whether the folder holds saved state. Throws for a format that this release cannot read. */
export function hasSavedState({ directory, format, journal }: Layout): boolean {
  if (!existsSync(format)) {
    if (!existsSync(journal)) return false;
    throw bentoError(
      "DataFolderUnusable",
      `${directory} has a file named "journal" but no bento-format.json, so it is not a Bento data folder.\n` +
        "Nothing was changed. Choose another folder.",
    );
  }
  const version = readVersion(format);
  if (version > FORMAT_VERSION) {
    throw bentoError(
      "NewerFormat",
      `The data folder ${directory} has format ${version}, and this release of Bento reads up to format ${FORMAT_VERSION}.\n` +
        "Nothing was changed. Upgrade Bento, or choose another folder.",
    );
  }
  return existsSync(journal);
}

/** Makes all but the journal, whose arrival is what completes a new folder. */
export function prepareFolder({ format, bodies }: Layout): void {
  mkdirSync(bodies, { recursive: true, mode: 0o700 });
  if (!existsSync(format)) writeFormat(format);
}

/** Format 2 only adds to format 1, so the number is all that changes, in one rename. */
export function upgradeFormat({ format }: Layout): void {
  if (readVersion(format) < FORMAT_VERSION) writeFormat(format);
}

function writeFormat(format: string): void {
  writeFileSync(`${format}.next`, `${JSON.stringify({ format: FORMAT_VERSION })}\n`);
  renameWithRetry(`${format}.next`, format);
}

function readVersion(path: string): number {
  const text = readFileSync(path, "utf8");
  try {
    const { format } = JSON.parse(text);
    if (Number.isInteger(format) && format > 0) return format;
  } catch {
    // Throws below, as any other content does.
  }
  throw bentoError(
    "DataFolderUnusable",
    `${path} does not name a format version.\nNothing was changed. Restore it from a backup, or choose another folder.`,
  );
}
