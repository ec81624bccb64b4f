import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { BentoError, counted, FAILURE_FILE, readSavedFailure, savedFailures } from "@bento/core/internal";

/** The folder that `bento open` means. Given none, or the folder of all failures, that is the only one saved. */
export function folderToOpen(given: string | undefined): string {
  if (given === undefined) return onlyFailure(nearestRoot(process.cwd()) ?? process.cwd());
  const folder = resolve(given);
  if (isFailuresFolder(folder)) return onlyFailure(resolve(folder, "../.."));
  if (existsSync(folder) || !isFailuresFolder(dirname(folder))) return folder;
  throw new BentoError(
    `There is no saved failure at ${folder}.\n` +
      'Each test run clears those of the last. Run the test again, or run "bento open" alone to see what is saved.',
  );
}

function isFailuresFolder(path: string): boolean {
  return basename(path) === "failures" && basename(dirname(path)) === ".bento";
}

function nearestRoot(folder: string): string | undefined {
  if (existsSync(join(folder, ".bento", "failures"))) return folder;
  return dirname(folder) === folder ? undefined : nearestRoot(dirname(folder));
}

function onlyFailure(root: string): string {
  const saved = savedFailures(root).filter((folder) => existsSync(join(folder, FAILURE_FILE)));
  if (saved.length === 1) return saved[0] as string;
  if (saved.length === 0)
    throw new BentoError(
      `No failed test is saved in ${root}. To open a data folder, name it: bento open FOLDER`,
    );
  const lines = saved.map(
    (folder) => `  bento open ${relative(".", folder)}  # ${readSavedFailure(folder).test}`,
  );
  throw new BentoError(`${counted(saved.length, "failed test")} are saved. Choose one:\n${lines.join("\n")}`);
}
