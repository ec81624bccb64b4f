import type { Call } from "../../service/service.js";
import { fnv } from "../../support/fnv.js";
import { Random } from "../../support/random.js";
import type { ScopeLocal } from "../scopes.js";

/** How many requests of each operation a scope has had. */
export const chaosCounts: ScopeLocal<Map<string, number>> = { create: () => new Map(), endsAtReset: true };

/**
 * Draws from the run's seed, the operation and how often the scope has had it. So a test fails the
 * same way alone, in another order or on another worker.
 */
export function chaosFor(seed: number, counts: Map<string, number>, { operation }: Call): Random {
  const count = counts.get(operation) ?? 0;
  counts.set(operation, count + 1);
  return new Random(fnv(`${seed} ${operation} ${count}`));
}
