import { VectorSet } from "../search/vector-set.js";
import type { Store } from "../store/store.js";
import { vectorIndexes } from "./state.js";

/**
 * What differs between two stores: indexes as `vectorBucket/index`, and vectors as
 * `vectorBucket/index/key`. An index counts as updated for its settings and tags, not for its vectors.
 */
export function vectorChanges(
  before: Store,
  after: Store,
): { created: string[]; updated: string[]; deleted: string[] } {
  const changes = { created: [] as string[], updated: [] as string[], deleted: [] as string[] };
  for (const { key: id, before: was, after: is } of vectorIndexes.diff(before, after)) {
    const [settingsWere, settingsAre] = [was, is].map((index) =>
      JSON.stringify({ ...index, vectors: undefined }),
    );
    if (!was) changes.created.push(id);
    else if (!is) changes.deleted.push(id);
    else if (settingsWere !== settingsAre) changes.updated.push(id);
    const older = was?.vectors ?? VectorSet.empty(1);
    const { put, deleted } = (is?.vectors ?? VectorSet.empty(1)).diff(older);
    for (const key of put) changes[older.has(key) ? "updated" : "created"].push(`${id}/${key}`);
    for (const key of deleted) changes.deleted.push(`${id}/${key}`);
  }
  return changes;
}
