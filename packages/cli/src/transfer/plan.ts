import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { bentoError, isDataFolderPath } from "@bento/core/internal";
import { isLocal, type Location, nameOf, type Source, type TransferFlags, type TransferStep } from "./job.js";
import { isLink, pathBelow, realPath } from "./local-paths.js";
import type { Listing } from "./sources.js";

export interface Plan {
  steps: TransferStep[];
  /** Objects whose keys cannot be paths inside the target folder. */
  unsafe: Source[];
}

/** Pairs each source that the flags let through with its target. `count` is how many arguments named sources. */
export function planSteps(listings: Listing[], count: number, target: Location, flags: TransferFlags): Plan {
  const intoFolder = count > 1 || listings.some(({ isFolder }) => isFolder) || isFolder(target);
  const plan: Plan = { steps: [], unsafe: [] };
  const now = Date.now();
  for (const source of listings.flatMap(({ sources }) => sources)) {
    const age = now - source.modified;
    if (
      age < (flags.olderThan ?? Number.NEGATIVE_INFINITY) ||
      age >= (flags.newerThan ?? Number.POSITIVE_INFINITY)
    )
      continue;
    if (!intoFolder) {
      plan.steps.push({
        source,
        target: isLocal(target) && isLink(target.path) ? { path: realPath(target.path) } : target,
      });
    } else if (isLocal(target)) {
      const path = pathBelow(target.path, source.name);
      if (path === undefined || (isEmptyFolder(source) && source.size > 0)) plan.unsafe.push(source);
      else plan.steps.push({ source, target: { path }, root: target.path });
    } else {
      const key = (isFolder(target) ? target.key : `${target.key}/`) + source.name;
      // S3 has no empty folders, and no object without a key.
      if (key === "" || (isLocal(source.at) && isEmptyFolder(source))) continue;
      plan.steps.push({ source, target: { bucket: target.bucket, key } });
    }
  }
  return plan;
}

/** A local one, or the object that represents one. */
export function isEmptyFolder({ name }: Source): boolean {
  return name === "" || name.endsWith("/");
}

/** Throws, before anything is written, if one step would destroy what another needs. */
export function checkSteps(steps: TransferStep[], isMove: boolean, dataDir: string): void {
  const files = steps.filter(({ source, target }) => !(isLocal(target) && isEmptyFolder(source)));
  const read = new Set(
    files.flatMap(({ source: { at } }) => [identity(at), isLocal(at) ? realPath(at.path) : ""]),
  );
  const written = new Map<string, Source>();
  for (const { source, target } of files) {
    const place = identity(target);
    const [from, to] = [nameOf(source.at), nameOf(target)];
    // Copying an object onto itself is how S3 changes its metadata.
    const isUpdate = !isMove && !isLocal(target) && from === to;
    if (read.has(place) && !isUpdate) fail(`${to} is both a source and a target.`);
    const other = written.get(place);
    if (other) fail(`${nameOf(other.at)} and ${from} would both become ${to}.`);
    if (isLocal(target) && isDataFolderPath(dataDir, place)) fail(`${to} is one of Bento's own files.`);
    written.set(place, source);
  }
}

function fail(problem: string): never {
  throw bentoError("TransferFailed", `${problem}\nNothing was changed. Choose another target.`);
}

/** Equal for two names of one place. A file that is a link is replaced, not written through. */
function identity(at: Location): string {
  if (!isLocal(at)) return nameOf(at);
  return isLink(at.path) ? join(realPath(dirname(at.path)), basename(at.path)) : realPath(at.path);
}

function isFolder(at: Location): boolean {
  if (!isLocal(at)) return at.key === "" || at.key.endsWith("/");
  return /[\\/]$/.test(at.path) || statSync(at.path, { throwIfNoEntry: false })?.isDirectory() === true;
}
