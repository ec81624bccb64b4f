import { copyFileSync, linkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bentoError } from "../api/bento-error.js";
import type { Block } from "../search/row.js";
import type { BlobStore } from "../store/blob-store.js";
import type { Blob } from "../store/body.js";
import type { Store } from "../store/store.js";
import { blobsOf, changesBetween, contentsOf } from "./changes.js";
import { writeJournal } from "./journal.js";
import { hasSavedState, layoutOf, prepareFolder } from "./layout.js";
import { payloadsOf } from "./payloads.js";

export interface FolderContents {
  state: Store;
  /** An earlier fork of `state`. It becomes the checkpoint, and shares its bodies with the rest. */
  baseline?: Store;
  /**
   * Vectors and bodies that do not fit are left out, the unchanged ones first, then those that were replaced.
   * Records are always written, so a store of very many can still pass the bound.
   */
  maxBytes?: number;
}

export interface WrittenFolder {
  bytes: number;
  omittedBodies: number;
  omittedVectors: number;
}

/** Writes any store as a new data folder. */
export function writeDataFolder(
  directory: string,
  { state, baseline = state, maxBytes = Number.POSITIVE_INFINITY }: FolderContents,
): WrittenFolder {
  const layout = layoutOf(directory);
  if (hasSavedState(layout))
    throw bentoError("DataFolderUnusable", `${directory} is already a data folder. Choose a new one.`);
  prepareFolder(layout);
  const names = new Map<Blob, string>();
  const nameOf = (blob: Blob): string => {
    // A blob in memory has no name yet.
    if (!names.has(blob)) names.set(blob, blob.id || state.blobs.newId());
    return names.get(blob) as string;
  };
  let floatBytes = 0;
  let omittedVectors = 0;
  const withinBytes =
    (limit: number) =>
    ({ data, heads }: Block): boolean => {
      const fits = floatBytes + data.byteLength <= limit;
      if (fits) floatBytes += data.byteLength;
      else omittedVectors += heads.length;
      return fits;
    };
  const changes = changesBetween(baseline, state);
  let { offset: bytes } = writeJournal(layout.journal, [
    payloadsOf(contentsOf(baseline), { nameOf, admits: withinBytes(maxBytes / 2) }),
    payloadsOf(changes, { nameOf, admits: withinBytes(maxBytes * 0.75) }),
  ]);
  let omittedBodies = 0;
  const replaced = blobsOf(changes.map((change) => ({ ...change, after: change.before })));
  for (const blob of new Set([blobsOf(changes), replaced, names.keys()].flatMap(bySize))) {
    if (bytes + blob.size > maxBytes) {
      omittedBodies++;
      continue;
    }
    copyBlob(state.blobs, blob, join(layout.bodies, nameOf(blob)));
    bytes += blob.size;
  }
  return { bytes, omittedBodies, omittedVectors };
}

function bySize(blobs: Iterable<Blob>): Blob[] {
  return [...blobs].sort((a, b) => a.size - b.size);
}

export function copyBlob(blobs: BlobStore, blob: Blob, target: string): void {
  if (blob.data) {
    writeFileSync(target, blob.data);
    return;
  }
  try {
    // Body files never change, so a second name serves as a copy.
    linkSync(blobs.pathOf(blob.id), target);
  } catch {
    copyFileSync(blobs.pathOf(blob.id), target);
  }
}
