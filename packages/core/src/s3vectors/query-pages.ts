import { createHash, randomUUID } from "node:crypto";
import type { QueryScores } from "../api/text-search.js";
import type { Context } from "../service/context.js";
import type { ServiceError } from "../service/service-error.js";
import type { Store } from "../store/store.js";
import { invalid } from "./errors.js";

const PAGE_SIZE = 100;
const LIFETIME = 10 * 60_000;
const MAX_RANKINGS = 256;

export interface Ranked {
  readonly key: string;
  readonly distance?: number;
  readonly scores?: QueryScores;
}

export interface Page {
  readonly results: readonly Ranked[];
  readonly nextToken?: string;
}

interface KeptRanking {
  readonly results: readonly Ranked[];
  /** A digest of the query, which the caller must repeat. */
  readonly query: string;
  readonly expiresAt: number;
}

/**
 * By id, oldest first. Each scope has a store of its own, so its rankings end with it and are unknown
 * to any other. They are not in the store, because a query must work in a read-only scope.
 */
const rankingsByStore = new WeakMap<Store, Map<string, KeptRanking>>();

/** `query` is whatever later pages must send again. */
export function firstPage(context: Context, query: unknown, results: readonly Ranked[]): Page {
  if (results.length <= PAGE_SIZE) return { results };
  const rankings = rankingsByStore.get(context.store) ?? new Map<string, KeptRanking>();
  rankingsByStore.set(context.store, rankings);
  for (const [id, { expiresAt }] of rankings) {
    if (expiresAt <= context.now() || rankings.size >= MAX_RANKINGS) rankings.delete(id);
  }
  const id = randomUUID();
  rankings.set(id, { results, query: digest(query), expiresAt: context.now() + LIFETIME });
  return pageOf(results, id, 0);
}

export function laterPage(context: Context, query: unknown, token: string): Page {
  const [, id = "", start] = /^(.+)\.([1-9]\d*00)$/.exec(token) ?? [];
  const ranking = rankingsByStore.get(context.store)?.get(id);
  if (!ranking || ranking.expiresAt <= context.now() || Number(start) >= ranking.results.length) {
    throw badToken(
      `The token is unknown or has run out. One lasts ${LIFETIME / 60_000} minutes, in the test that was given it, and the latest ${MAX_RANKINGS} are kept. Start again from the first page.`,
    );
  }
  if (ranking.query !== digest(query)) {
    throw badToken(
      "Send the same index, queryVector, queryTexts, topK and filter with every page of a query.",
    );
  }
  return pageOf(ranking.results, id, Number(start));
}

function pageOf(results: readonly Ranked[], id: string, start: number): Page {
  const end = start + PAGE_SIZE;
  const nextToken = end < results.length ? `${id}.${end}` : undefined;
  return { results: results.slice(start, end), nextToken };
}

function digest(query: unknown): string {
  return createHash("sha256").update(JSON.stringify(query)).digest("base64");
}

function badToken(hint: string): ServiceError {
  return invalid("Invalid next token", hint, { path: "nextToken" });
}
