import type { Context } from "../../service/context.js";
import { openIndex } from "../access.js";
import { INDEX_MEMBERS, indexAddress } from "../address.js";
import { forgetDeleted } from "../chaos.js";
import { readInput, structure } from "../shapes.js";
import { indexId, vectorIndexes } from "../state.js";
import { endBuild } from "../text-fields.js";

export function deleteIndex(context: Context, given: unknown): object {
  const address = indexAddress(context, readInput(structure(INDEX_MEMBERS), given));
  const index = openIndex(context, "DeleteIndex", address);
  vectorIndexes.delete(context.store, indexId(index));
  forgetDeleted(context, index);
  endBuild(context, index);
  const { vectorBucket, name } = index;
  context.emit({ kind: "vectors", name: "IndexDeleted", vectorBucket, index: name, keys: [] });
  return {};
}
