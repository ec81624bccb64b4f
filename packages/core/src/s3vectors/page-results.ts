import type { QueryGroup, QueryOptions, QueryResult } from "../api/indexes.js";
import { checkSomeHave, labelOf } from "../search/clusters/clusters.js";
import { type Exploration, explore, topKOf } from "./explore.js";
import type { IndexRecord } from "./state.js";

const DEFAULT_GROUP_SIZE = 3;

export type Paging = Pick<QueryOptions, "offset" | "groupBy" | "groupSize">;

/** A handle's query, with its hits grouped and the first `offset` results left out. */
export function pageOfResults(index: IndexRecord, query: Exploration & Paging): QueryResult[] {
  const { offset = 0, groupBy, groupSize = DEFAULT_GROUP_SIZE } = query;
  const end = offset + topKOf(query);
  const { vectors } = index;
  if (groupBy === undefined) return explore(index, { ...query, depth: end }).slice(offset);
  if (vectors.size > 0) checkSomeHave(vectors.heads(), groupBy);
  const groups = new Map<string, QueryGroup>();
  // A group's last hit may be anywhere in the ranking.
  for (const hit of explore(index, { ...query, depth: Math.max(1, vectors.size) })) {
    const key = labelOf(hit, groupBy) ?? hit.key;
    const hits = groups.get(key)?.hits;
    if (!hits && groups.size < end) groups.set(key, { ...hit, key, hits: [hit] });
    else if (hits && hits.length < groupSize) hits.push(hit);
  }
  return [...groups.values()].slice(offset);
}
