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
/** AWS documents a recall of 90% or more, and small indexes have been seen to give exact rankings. */
const MISSED_SHARE = 0.05;
const MAX_EXACT_SIZE = 1000;
const MIN_CANDIDATES = 100;
const CANDIDATES_PER_RESULT = 10;
const DISTANCE_STEPS = 1024;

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

/** An order of keys that changes from one query to the next. */
export function randomOrder(random: Random): KeyOrder {
  return hashOrder(random.below(2 ** 32));
}

function hashOrder(salt: number): KeyOrder {
  return (a, b) => hashKey(a, salt) - hashKey(b, salt) || compareKeys(a, b);
}

/** Searches as loosely as AWS may. Vectors that were just deleted may take up places without being returned. */
export function searchWithChaos(context: Context, random: Random, index: IndexRecord, search: Search): Hit[] {
  const hits = nearest(index.vectors, { ...search, filter: lossyFilter(random, index, search) });
  const deleted = random.below(4) === 0 ? undefined : lingeringIn(context, index);
  const isLive = ({ head }: Hit): boolean => index.vectors.has(head.key);
  const staleRows = deleted
    ? nearest(deleted, { ...search, approximate: false }).filter((hit) => !isLive(hit))
    : [];
  const { tieBreak = compareKeys } = search;
  return [...hits, ...staleRows]
    .map(({ head, distance }) => ({ head, distance: quantise(distance, index.metric) }))
    .sort((a, b) => a.distance - b.distance || tieBreak(a.head.key, b.head.key))
    .slice(0, search.topK)
    .filter(isLive);
}

/** The query's filter, less the vectors that an approximate search would not reach. */
function lossyFilter(random: Random, { vectors, mode }: IndexRecord, search: Search): Search["filter"] {
  const { filter, topK } = search;
  if (filter) {
    if (mode === "ENHANCED" || random.below(2) === 0) return filter;
    // CLASSIC filters only the candidates that its search comes across.
    const count = Math.max(MIN_CANDIDATES, topK * CANDIDATES_PER_RESULT);
    const candidates = new Set(
      nearest(vectors, { ...search, filter: undefined, topK: count }).map(({ head }) => head),
    );
    return (head) => candidates.has(head) && filter(head);
  }
  if (vectors.size <= Math.max(MAX_EXACT_SIZE, topK)) return undefined;
  const salt = random.below(2 ** 32);
  return ({ key }) => hashKey(key, salt) >= MISSED_SHARE;
}

/** The middle of the distance's step, so that it is seldom exact and close ones become ties. */
function quantise(distance: number, metric: IndexRecord["metric"]): number {
  if (!Number.isFinite(distance) || (distance === 0 && metric === "euclidean")) return distance;
  const step = (metric === "cosine" ? 1 : 2 ** Math.floor(Math.log2(distance))) / DISTANCE_STEPS;
  const middle = (Math.floor(Math.max(0, distance) / step) + 0.5) * step;
  return metric === "cosine" ? Math.min(2, middle) : middle;
}

const listingOrder = hashOrder(1);
const listings = new WeakMap<VectorSet, string[]>();

/** The rows from the key `from` on, in an order that is always the same, and is not that of their keys. */
export function* unorderedRows(vectors: VectorSet, from: string): Generator<Row, void> {
  const keys = listings.get(vectors) ?? Array.from(vectors.heads(), ({ key }) => key).sort(listingOrder);
  listings.set(vectors, keys);
  for (const key of keys) if (from === "" || listingOrder(key, from) >= 0) yield vectors.get(key) as Row;
}

/** How many of the `available` vectors a page of ListVectors holds: often fewer, and sometimes none. */
export function shortPage(random: Random, available: number): number {
  const roll = random.below(4);
  if (roll === 0 || available === 0) return 0;
  return roll === 1 ? available : 1 + random.below(available);
}
