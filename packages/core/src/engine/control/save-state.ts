import { existsSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Change, changesBetween, contentsOf } from "../../persistence/changes.js";
import { layoutOf } from "../../persistence/layout.js";
import { payloadsOf } from "../../persistence/payloads.js";
import { sharedBaselineName } from "../../persistence/shared-baseline.js";
import { type Omitted, writeDataFolder } from "../../persistence/write-data-folder.js";
import type { Store } from "../../store/store.js";
import type { Scope, ScopeLocal } from "../scopes.js";

const MAX_BYTES = 25 * 1024 * 1024;
/** Up to this much of a baseline is written again with each failure, which can then be copied alone. */
const SMALL_BYTES = 256 * 1024;

interface SharedBaseline {
  directory: string;
  store: Store;
  omitted: Omitted;
}

const lastShared: ScopeLocal<{ baseline?: SharedBaseline }> = {
  create: () => ({}),
  dispose: ({ baseline }) => baseline?.store.release(),
};

/** Writes a scope's state and where it began as a data folder. A large baseline goes beside it, once for all. */
export function saveState(directory: string, scope: Scope): Omitted {
  const shared = isSmall(contentsOf(scope.start)) ? undefined : share(dirname(directory), scope);
  if (shared) writeFileSync(layoutOf(directory).sharedBaseline, `${basename(shared.directory)}\n`);
  const contents = { state: scope.store, baseline: scope.start, since: shared?.store, maxBytes: MAX_BYTES };
  const own = writeDataFolder(directory, contents);
  const total = (count: keyof Omitted): number => own[count] + (shared?.omitted[count] ?? 0);
  return {
    omittedObjects: total("omittedObjects"),
    omittedBodies: total("omittedBodies"),
    omittedVectors: total("omittedVectors"),
  };
}

function share(folder: string, scope: Scope): SharedBaseline {
  const { start } = scope;
  const last = baseOf(scope).local(lastShared);
  // A rerun in watch mode has cleared the folder.
  const saved = last.baseline && existsSync(layoutOf(last.baseline.directory).journal) && last.baseline;
  if (saved && isSmall(changesBetween(saved.store, start))) return saved;
  const directory = join(folder, sharedBaselineName(start.blobs.newId()));
  const omitted = writeDataFolder(directory, { state: start, maxBytes: MAX_BYTES });
  last.baseline?.store.release();
  last.baseline = { directory, store: start.fork(), omitted };
  return last.baseline;
}

function baseOf(scope: Scope): Scope {
  return scope.parent ? baseOf(scope.parent) : scope;
}

/** Stops as soon as it knows. */
function isSmall(changes: Iterable<Change>): boolean {
  let bytes = 0;
  const payloads = payloadsOf(changes, {
    placeOf({ size }) {
      // A larger body is left out anyway.
      if (size <= MAX_BYTES) bytes += size;
      return { name: "", size, offset: 0 };
    },
  });
  for (const payload of payloads) {
    bytes += payload.length;
    if (bytes > SMALL_BYTES) return false;
  }
  return true;
}
