// Failures that began from one large baseline share a data folder that has it. It lies beside them.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { bentoError } from "../api/bento-error.js";
import type { Layout } from "./layout.js";

// No failure's name has an underscore.
const NAME = /^_baseline-(\d+)-[0-9a-z-]+$/;

export function sharedBaselineName(id: string): string {
  return `_baseline-${process.pid}-${id}`;
}

/** The process that wrote this folder, if it is a shared baseline. */
export function writerOfBaseline(directory: string): number | undefined {
  const pid = NAME.exec(basename(directory))?.[1];
  return pid === undefined ? undefined : Number(pid);
}

/** Where this folder's baseline should be, if it names one. */
export function sharedBaselineOf({ directory, sharedBaseline }: Layout): string | undefined {
  try {
    const name = readFileSync(sharedBaseline, "utf8").trim();
    return NAME.test(name) ? join(dirname(directory), name) : undefined;
  } catch {
    return undefined;
  }
}

export function checkStandsAlone({ directory, sharedBaseline }: Layout): void {
  if (!existsSync(sharedBaseline)) return;
  throw bentoError(
    "DataFolderUnusable",
    `${directory} is a saved failure that shares its baseline with others, so it cannot be written to.\n` +
      'Nothing was changed. Look at it with "bento open", or copy it out with "bento export".',
  );
}
