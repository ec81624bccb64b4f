import type { VectorSet } from "../search/vector-set.js";
import type { Context } from "../service/context.js";
import { type IndexRecord, indexId, vectorIndexes } from "./state.js";

/** Gives an index its new vectors, and reports the keys that changed. */
export function saveVectors(
  context: Context,
  index: IndexRecord,
  vectors: VectorSet,
  name: "VectorsPut" | "VectorsDeleted",
  keys: readonly string[],
): void {
  if (keys.length === 0) return;
  vectorIndexes.set(context.store, indexId(index), { ...index, vectors });
  context.emit({ kind: "vectors", name, vectorBucket: index.vectorBucket, index: index.name, keys });
}
