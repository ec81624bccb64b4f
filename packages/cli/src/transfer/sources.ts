import { readdirSync, type Stats, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { bentoError, isDataFolderPath } from "@bento/core/internal";
import type { S3 } from "../s3/client.js";
import { listPages } from "../s3/list.js";
import { type S3Location, urlOf } from "../s3/url.js";
import { printWarning } from "../terminal/output.js";
import { isLocal, type Location, nameOf, type Source } from "./job.js";
import { isLink, realPath } from "./local-paths.js";

export interface Listing {
  sources: Source[];
  /** Whether the location was a folder or prefix, rather than one file or object. */
  isFolder: boolean;
}

interface Search {
  s3: S3;
  recursive: boolean;
  /** With links followed. */
  dataDir: string;
}

/** The files or objects that one argument names. Undefined if there is nothing there. */
export async function listSources(at: Location, search: Search): Promise<Listing | undefined> {
  const listing = isLocal(at) ? listFiles(at.path, search) : await listObjects(at, search);
  if (listing?.isFolder && !search.recursive) {
    throw bentoError("WrongTarget", `${nameOf(at)} is a folder. Add --recursive to take what is in it.`);
  }
  return listing;
}

export function stampOf({ size, mtimeMs }: Stats): string {
  return `${size} ${mtimeMs}`;
}

function listFiles(path: string, { recursive, dataDir }: Search): Listing | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (isDataFolderPath(dataDir, realPath(path)))
    throw bentoError("WrongTarget", `${path} is one of Bento's own files.`);
  if (stats.isFile()) return { sources: [fileSource(path, basename(path), stats)], isFolder: false };
  if (!stats.isDirectory()) throw bentoError("WrongTarget", `${path} is neither a file nor a folder.`);
  const prefix = /(^|[\\/])\.{0,2}$/.test(path) ? "" : `${basename(resolve(path))}/`;
  const found = recursive ? [...walk(path, prefix, dataDir)] : [];
  // Links go first, while a move has not yet taken away the files that they point to.
  const links = new Set(found.filter(({ at }) => isLink(nameOf(at))));
  return { sources: [...links, ...found.filter((source) => !links.has(source))], isFolder: true };
}

function* walk(folder: string, prefix: string, dataDir: string): Generator<Source, void> {
  const names = readdirSync(folder).sort();
  if (names.length === 0 && prefix !== "") yield { ...fileSource(folder, prefix, statSync(folder)), size: 0 };
  const realFolder = realPath(folder);
  for (const name of names) {
    const path = join(folder, name);
    if (isDataFolderPath(dataDir, join(realFolder, name))) continue;
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) yield fileSource(path, prefix + name, stats);
    else if (stats?.isDirectory() && !isLink(path)) yield* walk(path, `${prefix}${name}/`, dataDir);
    else printWarning(`Skipped ${path}, which is not a file, a link to a file, or a folder.`);
  }
}

function fileSource(path: string, name: string, stats: Stats): Source {
  return { at: { path }, name, size: stats.size, modified: stats.mtimeMs, stamp: stampOf(stats) };
}

async function listObjects(at: S3Location, { s3, recursive }: Search): Promise<Listing | undefined> {
  const { bucket, key } = at;
  const isPrefix = key === "" || key.endsWith("/");
  const parent = isPrefix ? key : key.slice(0, key.lastIndexOf("/") + 1);
  const under = async (prefix: string, all: boolean): Promise<Source[]> => {
    const sources: Source[] = [];
    for await (const { objects } of listPages(s3, { bucket, key: prefix })) {
      for (const { key, size, lastModified, etag } of objects) {
        const name = key.slice(parent.length);
        sources.push({ at: { bucket, key }, name, size, modified: Date.parse(lastModified), stamp: etag });
      }
      if (!all) break;
    }
    return sources;
  };
  // A listing, since a HEAD would need the key of an object that has one. An exact match comes first.
  const [first] = isPrefix ? [] : await under(key, false);
  const itself = first && nameOf(first.at) === urlOf(at) ? [first] : [];
  if (itself.length > 0 && !recursive) return { sources: itself, isFolder: false };
  const inside = await under(isPrefix ? key : `${key}/`, recursive);
  if (inside.length === 0 && key !== "")
    return itself.length > 0 ? { sources: itself, isFolder: false } : undefined;
  return { sources: [...itself, ...inside], isFolder: true };
}
