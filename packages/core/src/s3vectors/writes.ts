import type { Row } from "../search/row.js";
import type { VectorSet } from "../search/vector-set.js";
import type { Context } from "../service/context.js";
import { rememberDeleted } from "./chaos.js";
import { type IndexRecord, indexId, vectorIndexes } from "./state.js";

/** For rows that have passed every check. */
export function writeVectors(context: Context, index: IndexRecord, rows: readonly Row[]): void {
  const keys = rows.map(({ key }) => key);
  save(context, index, index.vectors.put(rows), "VectorsPut", keys);
}

/** Unknown keys are ignored. */
export function removeVectors(context: Context, index: IndexRecord, distinctKeys: readonly string[]): void {
  const keys = distinctKeys.filter((key) => index.vectors.has(key));
  save(context, index, index.vectors.delete(keys), "VectorsDeleted", keys);
  rememberDeleted(context, index, keys);
}

function save(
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
