import { createHash, randomUUID } from "node:crypto";
import type { Context } from "../service/context.js";
import type { ServiceError } from "../service/service-error.js";
import type { Store } from "../store/store.js";
import { invalid } from "./errors.js";

const PAGE_SIZE = 100;
const LIFETIME = 10 * 60_000;
const MAX_RANKINGS = 256;

export interface Ranking {
  readonly keys: readonly string[];
  readonly distances: readonly number[];
}

export interface Page extends Ranking {
  readonly nextToken?: string;
}

interface KeptRanking extends Ranking {
  /** A digest of the query, which the caller must repeat. */
  readonly query: string;
  readonly expiresAt: number;
}

/**
 * By id, oldest first. Each scope has a store of its own, so its rankings end with it and are unknown
 * to any other. They are not in the store, because a query must work where writes are refused.
 */
const rankingsByStore = new WeakMap<Store, Map<string, KeptRanking>>();

/** `query` is whatever later pages must send again. */
export function firstPage(context: Context, query: unknown, ranking: Ranking): Page {
  if (ranking.keys.length <= PAGE_SIZE) return ranking;
  const rankings = rankingsByStore.get(context.store) ?? new Map<string, KeptRanking>();
  rankingsByStore.set(context.store, rankings);
  for (const [id, { expiresAt }] of rankings) {
    if (expiresAt <= context.now() || rankings.size >= MAX_RANKINGS) rankings.delete(id);
  }
  const id = randomUUID();
  rankings.set(id, { ...ranking, query: digest(query), expiresAt: context.now() + LIFETIME });
  return pageOf(ranking, id, 0);
}

export function laterPage(context: Context, query: unknown, token: string): Page {
  const [, id = "", start] = /^(.+)\.([1-9]\d*00)$/.exec(token) ?? [];
  const ranking = rankingsByStore.get(context.store)?.get(id);
  if (!ranking || ranking.expiresAt <= context.now() || Number(start) >= ranking.keys.length) {
    throw badToken(
      `The token is unknown or has run out. One lasts ${LIFETIME / 60_000} minutes, in the test that was given it, and the latest ${MAX_RANKINGS} are kept. Start again from the first page.`,
    );
  }
  if (ranking.query !== digest(query)) {
    throw badToken("Send the same index, queryVector, topK and filter with every page of a query.");
  }
  return pageOf(ranking, id, Number(start));
}

function pageOf({ keys, distances }: Ranking, id: string, start: number): Page {
  const end = start + PAGE_SIZE;
  const nextToken = end < keys.length ? `${id}.${end}` : undefined;
  return { keys: keys.slice(start, end), distances: distances.slice(start, end), nextToken };
}

function digest(query: unknown): string {
  return createHash("sha256").update(JSON.stringify(query)).digest("base64");
}

function badToken(hint: string): ServiceError {
  return invalid("Invalid next token", hint, { path: "nextToken" });
}
