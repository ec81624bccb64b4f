import type { Context } from "../../service/context.js";
import { openIndex, requireBucket } from "../access.js";
import { INDEX_MEMBERS, type IndexInput, indexAddress } from "../address.js";
import { invalid } from "../errors.js";
import { checkModeAllowed, indexModeShape } from "../index-mode.js";
import { readInput, required, structure } from "../shapes.js";
import { type IndexMode, indexId, vectorIndexes } from "../state.js";

const SHAPE = structure({ ...INDEX_MEMBERS, indexMode: required(indexModeShape) });

export function updateIndexMode(context: Context, given: unknown): object {
  const input = readInput<IndexInput & { indexMode: IndexMode }>(SHAPE, given);
  const address = indexAddress(context, input);
  const index = openIndex(context, "UpdateIndexMode", address);
  checkModeAllowed(requireBucket(context, address), input.indexMode, "indexMode");
  if (input.indexMode === "CLASSIC" && index.textFields) {
    throw invalid(
      "An index with text search configurations must be in ENHANCED mode",
      "Delete them with UpdateMetadataConfiguration first.",
      { path: "indexMode" },
    );
  }
  vectorIndexes.set(context.store, indexId(index), { ...index, mode: input.indexMode });
  return {};
}
