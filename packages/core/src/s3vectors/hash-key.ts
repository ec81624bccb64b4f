import { Random } from "../support/random.js";

/** Spreads keys evenly over [0, 1), the same way on every run. */
export function hashKey(key: string, salt = 0): number {
  let hash = 0x811c9dc5 ^ salt;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  // FNV alone leaves keys that differ only at their end close together.
  return new Random(hash).next();
}
