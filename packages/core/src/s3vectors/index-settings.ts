import { bentoError } from "../api/bento-error.js";
import type { IndexOptions } from "../api/indexes.js";
import type { Context } from "../service/context.js";
import { findIndex } from "./access.js";
import { updateIndexMode } from "./operations/update-index-mode.js";
import { type IndexMode, type IndexRecord, vectorBuckets } from "./state.js";
import { setTextSearch, textSearchOf } from "./text-fields.js";

/** The options of the handle and of seeds that an index can also take after its creation. */
type Settings = Pick<IndexOptions, "mode" | "textSearch">;

/** The mode that an index will have once `applySettings` has run, whether or not it exists yet. */
export function modeFor(
  { store, options }: Context,
  vectorBucket: string,
  existing: { mode: IndexMode } | undefined,
  { mode, textSearch = {} }: Settings,
): IndexMode {
  if (mode !== undefined) return mode;
  if (Object.keys(textSearch).length > 0) return "ENHANCED";
  const ofNewBucket = options.defaults === "legacy" ? "CLASSIC" : "ENHANCED";
  return existing?.mode ?? vectorBuckets.get(store, vectorBucket)?.defaultIndexMode ?? ofNewBucket;
}

/** Sets an index's mode, and adds searchable keys to those that it has. */
export function applySettings(context: Context, index: IndexRecord, settings: Settings): IndexRecord {
  const { vectorBucket, name } = index;
  const added = new Map(Object.entries(settings.textSearch ?? {}));
  for (const { metadataKey, analyzer } of index.textFields ?? []) {
    if ((added.get(metadataKey) ?? analyzer) === analyzer) continue;
    throw bentoError(
      "BadArgument",
      `${vectorBucket}/${name} searches "${metadataKey}" with the analyzer ${analyzer}, and textSearch asks for ${added.get(metadataKey)}. Make the two agree.`,
    );
  }
  const mode = modeFor(context, vectorBucket, index, settings);
  if (mode !== index.mode)
    updateIndexMode(context, { vectorBucketName: vectorBucket, indexName: name, indexMode: mode });
  if (added.size > 0)
    setTextSearch(context, { ...index, mode }, { ...textSearchOf(index), ...settings.textSearch });
  return findIndex(context, vectorBucket, name) as IndexRecord;
}
