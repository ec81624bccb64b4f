import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileProblem } from "../../fixtures/files/file-problem.js";
import { walkFolder } from "../../fixtures/files/walk-folder.js";
import { Problem, Problems, shownPath } from "../../fixtures/problems.js";
import { type BucketRecord, objectPath, objects } from "../../s3/state.js";
import type { Context } from "../../service/context.js";
import { stillWorking } from "../../support/still-working.js";
import { decompressedIfPossible, type KeyedVersion } from "./content.js";

/** Runs `read` on a path from the project's root, and explains a missing or unreadable one. */
export async function withPath<T>(
  { options: { root } }: Context,
  given: string,
  kind: "file" | "folder",
  read: (path: string, stats: Stats) => T | Promise<T>,
): Promise<T> {
  const path = resolve(root, given);
  try {
    const stats = statSync(path);
    if (kind === "file" ? !stats.isFile() : !stats.isDirectory()) {
      throw new Problem({}, `This is not a ${kind}.`, `Name a ${kind}.`);
    }
    return await read(path, stats);
  } catch (error) {
    throw new Problems(root, `Cannot read ${shownPath(root, path)}`).explain(fileProblem(path, error));
  }
}

/** Where an object first differs from a file. Nothing if it equals the file, as stored or once decompressed. */
export function differenceFromFile(context: Context, object: KeyedVersion, path: string): number | undefined {
  const asStored = firstDifference(context.bodies.chunks(object.version.body), path);
  const content = asStored === undefined ? undefined : decompressedIfPossible(context, object);
  return content ? firstDifference([content], path) : asStored;
}

function firstDifference(chunks: Iterable<Buffer>, path: string): number | undefined {
  const file = openSync(path, "r");
  try {
    let offset = 0;
    for (const chunk of chunks) {
      stillWorking();
      const buffer = Buffer.allocUnsafe(chunk.length);
      const piece = buffer.subarray(0, readSync(file, buffer, 0, chunk.length, offset));
      if (!piece.equals(chunk)) return offset + chunk.findIndex((byte, i) => byte !== piece[i]);
      offset += chunk.length;
    }
    return readSync(file, Buffer.alloc(1), 0, 1, offset) === 0 ? undefined : offset;
  } finally {
    closeSync(file);
  }
}

export interface FolderComparison {
  same: number;
  /** The keys that files call for, and that have no object. */
  missing: string[];
  unexpected: string[];
  different: { key: string; file: string }[];
}

export function compareWithFolder(
  context: Context,
  bucket: BucketRecord,
  prefix: string,
  folder: string,
): FolderComparison {
  const files = new Map(walkFolder(folder).map(({ name, path }) => [name, path]));
  const found: FolderComparison = { same: 0, missing: [], unexpected: [], different: [] };
  for (const [path, { versions }] of objects.entries(context.store, objectPath(bucket.name, prefix))) {
    const [version] = versions;
    if (!version || version.deleteMarker) continue;
    const key = path.slice(bucket.name.length + 1);
    const name = key.slice(prefix.length).normalize("NFC");
    const file = files.get(name) ?? unlisted(folder, name);
    files.delete(name);
    if (key.endsWith("/") && version.body.size === 0) continue;
    if (file === undefined) found.unexpected.push(key);
    else if (differenceFromFile(context, { key, version }, file) === undefined) found.same++;
    else found.different.push({ key, file });
  }
  found.missing = Array.from(files.keys(), (name) => prefix + name);
  return found;
}

/** A dot file that a walk skips, such as `.gitignore`, need not be uploaded, but may be. */
function unlisted(folder: string, name: string): string | undefined {
  if (!/(?:^|\/)\.\w[^/]*$/.test(name) || /(?:^|\/)\.{0,2}\/|[\\\0]/.test(name)) return undefined;
  try {
    return statSync(join(folder, name)).isFile() ? join(folder, name) : undefined;
  } catch {
    return undefined;
  }
}
