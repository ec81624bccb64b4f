import { fnv } from "../support/fnv.js";
import { Random } from "../support/random.js";

/** Spreads keys evenly over [0, 1), the same way on every run. */
export function hashKey(key: string, salt = 0): number {
  // FNV alone leaves keys that differ only at their end close together.
  return new Random(fnv(key, salt)).next();
}
