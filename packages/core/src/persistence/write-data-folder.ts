import { bentoError } from "../api/bento-error.js";
import type { Store } from "../store/store.js";
import { BodyFiles } from "./body-files.js";
import { blobsOf, type Change, changesBetween, contentsOf } from "./changes.js";
import { writeJournal } from "./journal.js";
import { hasSavedState, layoutOf, prepareFolder } from "./layout.js";
import { payloadsOf } from "./payloads.js";

/** Of `maxBytes`: what the baseline's objects may take, as may its vectors, and what the whole journal may. */
const BASELINE_SHARE = 0.4;
const JOURNAL_SHARE = 0.9;

export interface FolderContents {
  state: Store;
  /** An earlier fork of `state`. It becomes the checkpoint, and shares its bodies with the rest. */
  baseline?: Store;
  /** What the reader will have loaded first. Only the baseline's differences from it are written. */
  since?: Store;
  /** Objects, vectors and bodies that do not fit are left out: the unchanged ones first, then those that were replaced. */
  maxBytes?: number;
}

export interface Omitted {
  omittedObjects: number;
  omittedBodies: number;
  omittedVectors: number;
}

type Kind = "objects" | "others";

/** Writes any store as a new data folder. */
export function writeDataFolder(
  directory: string,
  { state, baseline = state, since, maxBytes = Number.POSITIVE_INFINITY }: FolderContents,
): Omitted & { bytes: number } {
  const layout = layoutOf(directory);
  if (hasSavedState(layout))
    throw bentoError("DataFolderUnusable", `${directory} is already a data folder. Choose a new one.`);
  prepareFolder(layout);
  const changes = changesBetween(baseline, state);
  // Written again, since the folder that has `since` may have left them out.
  const replaced = changes
    .filter((change) => isObject(change) && change.before !== undefined)
    .map((change): Change => ({ ...change, before: undefined, after: change.before }));
  const start = since ? [...replaced, ...changesBetween(since, baseline)] : [...contentsOf(baseline)];
  const files = new BodyFiles(state.blobs, [changes, replaced, start].map(blobsOf));

  const omitted = { omittedObjects: 0, omittedVectors: 0 };
  const spent: Record<Kind, number> = { objects: 0, others: 0 };
  const recordOf = (all: Change[], room: (kind: Kind) => number): Iterable<Buffer> => {
    function* admitted(): Generator<Change, void> {
      for (const change of all) {
        if (isObject(change) && change.after !== undefined && room("objects") <= 0) omitted.omittedObjects++;
        else yield change;
      }
    }
    return payloadsOf(admitted(), {
      placeOf: (blob) => files.placeOf(blob),
      wrote(change, bytes) {
        spent[isObject(change) ? "objects" : "others"] += bytes;
      },
      admits({ data, heads }) {
        const fits = data.byteLength <= room("others");
        if (!fits) omitted.omittedVectors += heads.length;
        return fits;
      },
    });
  };
  const { offset } = writeJournal(layout.journal, [
    recordOf(start, (kind) => maxBytes * BASELINE_SHARE - spent[kind]),
    recordOf(changes, () => maxBytes * JOURNAL_SHARE - spent.objects - spent.others),
  ]);
  const bodies = files.write(layout.bodies, maxBytes - offset);
  return { ...omitted, omittedBodies: bodies.omitted, bytes: offset + bodies.bytes };
}

function isObject({ table }: Change): boolean {
  return table.options.bodies !== undefined;
}
