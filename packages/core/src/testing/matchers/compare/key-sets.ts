import type { ExpectedKeys } from "../../../api/matchers.js";
import { compareKeys } from "../../../support/key-order.js";
import { once } from "../../../support/lazy.js";
import { show, showList } from "../print/values.js";
import type { Values } from "../verdict.js";
import { isAsymmetric } from "./kinds.js";
import { matches } from "./matches.js";

/** How many keys a failure's `actual` and `expected` hold. */
const MAX_LISTED = 100;

export interface KeySetComparison {
  /** How the two differ. None means that they agree. */
  lines: string[];
  /** Whether every expected key is there, so that only other keys make them differ. */
  hasOnlyExtras: boolean;
  values(): Values;
}

/** Compares a list of keys with the expected ones, in any order. */
export function compareKeySets(actual: readonly string[], expected: ExpectedKeys): KeySetComparison {
  if (isAsymmetric(expected)) {
    return {
      lines: matches([...actual], expected)
        ? []
        : [`Expected: ${show(expected)}`, `Found: ${showList(actual)}`],
      hasOnlyExtras: false,
      values: () => ({ actual: actual.slice(0, MAX_LISTED), expected: show(expected) }),
    };
  }
  const wanted = expected as readonly unknown[];
  const names = new Set(wanted.filter((key) => typeof key === "string"));
  const present = new Set(actual);
  const free = new Set(actual.filter((key) => !names.has(key)));
  const patterns = wanted.filter((key) => typeof key !== "string");
  const missing = [...[...names].filter((key) => !present.has(key)), ...takeKeys(patterns, free)];
  return {
    lines: [
      ...(missing.length > 0 ? [`Missing: ${showList(missing)}`] : []),
      ...(free.size > 0 ? [`Unexpected: ${showList([...free])}`] : []),
    ],
    hasOnlyExtras: wanted.length > 0 && missing.length === 0 && free.size > 0,
    values() {
      const shared = actual.length > MAX_LISTED ? [] : actual.filter((key) => !free.has(key));
      const listed = (keys: unknown[]): string[] =>
        [...shared, ...keys.slice(0, MAX_LISTED).map(asText)].sort(compareKeys);
      return { actual: listed([...free]), expected: listed(missing) };
    },
  };
}

function asText(key: unknown): string {
  return typeof key === "string" ? key : show(key);
}

/**
 * Gives each pattern a key of its own, which leaves `free`, and returns the patterns that get none.
 * A pattern may take the key of an earlier one that can move to another: this is bipartite matching.
 */
function takeKeys(patterns: readonly unknown[], free: Set<string>): unknown[] {
  const holders = new Map<string, number>();
  const keyOf: string[] = [];
  /** Keys whose holders cannot move. A search that fails leaves that true for all later ones. */
  const stuck = new Set<string>();

  function take(first: number): boolean {
    const movable = once(() => new Set([...holders.keys()].filter((key) => !stuck.has(key))));
    const wantedBy = new Map<string, number>();
    const queue = [first];
    for (const pattern of queue) {
      let key = freeKeyFor(pattern);
      if (key !== undefined) {
        free.delete(key);
        for (let taker: number | undefined = pattern; taker !== undefined; taker = wantedBy.get(key)) {
          holders.set(key, taker);
          [key, keyOf[taker]] = [keyOf[taker] as string, key];
        }
        return true;
      }
      for (const held of movable()) {
        if (!matches(held, patterns[pattern])) continue;
        movable().delete(held);
        wantedBy.set(held, pattern);
        queue.push(holders.get(held) as number);
      }
    }
    for (const key of wantedBy.keys()) stuck.add(key);
    return false;
  }

  function freeKeyFor(pattern: number): string | undefined {
    for (const key of free) if (matches(key, patterns[pattern])) return key;
    return undefined;
  }

  return patterns.filter((_, pattern) => free.size === 0 || !take(pattern));
}
