import type { Hit, KeyOrder } from "../search/best.js";
import { nearest, type Search } from "../search/nearest.js";
import type { Row } from "../search/row.js";
import { VectorSet } from "../search/vector-set.js";
import type { Context } from "../service/context.js";
import { Table } from "../store/table.js";
import { compareKeys } from "../support/key-order.js";
import type { Random } from "../support/random.js";
import { hashKey } from "./hash-key.js";
import { type IndexRecord, indexId } from "./state.js";

const LINGER = 60_000;
const MAX_LINGERING = 1000;

/** By index: deleted vectors that its search has not yet forgotten. */
const lingering = new Table<{ vectors: VectorSet; until: number }>("lingeringVectors", { transient: true });

export function rememberDeleted(context: Context, index: IndexRecord, keys: readonly string[]): void {
  if (!context.chaos || keys.length === 0) return;
  const earlier = lingeringIn(context, index);
  const hasRoom = earlier && earlier.size + keys.length <= MAX_LINGERING;
  const rows = keys.map((key) => index.vectors.get(key) as Row);
  const vectors = (hasRoom ? earlier : VectorSet.empty(index.dimension)).put(rows);
  lingering.set(context.store, indexId(index), { vectors, until: context.now() + LINGER });
}

export function forgetDeleted({ store }: Context, index: IndexRecord): void {
  lingering.delete(store, indexId(index));
}

function lingeringIn(context: Context, index: IndexRecord): VectorSet | undefined {
  const record = lingering.get(context.store, indexId(index));
  return record && record.until > context.now() ? record.vectors : undefined;
}

/** Ties fall in any order, and vectors that were just deleted may take up places without being returned. */
export function searchWithChaos(context: Context, random: Random, index: IndexRecord, search: Search): Hit[] {
  const salt = random.below(2 ** 32);
  const tieBreak: KeyOrder = (a, b) => hashKey(a, salt) - hashKey(b, salt) || compareKeys(a, b);
  const hits = nearest(index.vectors, { ...search, tieBreak });
  const deleted = lingeringIn(context, index);
  if (!deleted || random.below(4) === 0) return hits;
  const isLive = ({ head }: Hit): boolean => index.vectors.has(head.key);
  const ghosts = nearest(deleted, { ...search, approximate: false }).filter((hit) => !isLive(hit));
  return [...hits, ...ghosts]
    .sort((a, b) => a.distance - b.distance)
    .slice(0, search.topK)
    .filter(isLive);
}

/** How many of the `available` vectors a page of ListVectors holds: often fewer, and sometimes none. */
export function shortPage(random: Random, available: number): number {
  const roll = random.below(4);
  if (roll === 0 || available === 0) return 0;
  return roll === 1 ? available : 1 + random.below(available);
}
