import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { bentoError } from "../api/bento-error.js";
import { Blob } from "../store/body.js";
import type { Store } from "../store/store.js";
import { hasSavedState, type Layout, layoutOf } from "./layout.js";
import { loadJournal } from "./load.js";
import { Replay } from "./replay.js";
import { sharedBaselineOf } from "./shared-baseline.js";

/** Loads what the folder's own journal starts from, if it is a saved failure that shares its baseline. */
export function loadSharedBaseline(layout: Layout, store: Store): void {
  if (!existsSync(layout.sharedBaseline)) return;
  const directory = sharedBaselineOf(layout);
  if (directory === undefined)
    throw bentoError(
      "DataFolderUnusable",
      `${layout.sharedBaseline} does not name a baseline.\nRun the test again to save a new failure.`,
    );
  const shared = layoutOf(directory);
  if (!hasSavedState(shared))
    throw bentoError(
      "DataFolderMissing",
      `This failure shares its baseline with others, and the baseline is not at ${directory}.\n` +
        "Copy or download the whole .bento/failures folder, not one failure from it.",
    );
  const bodies = relative(layout.bodies, shared.bodies);
  loadJournal(
    shared.journal,
    store,
    undefined,
    new Replay(store, (name, size) => new Blob(join(bodies, name), size)),
  );
}
