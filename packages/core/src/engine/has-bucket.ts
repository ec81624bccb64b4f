import { buckets } from "../s3/state.js";
import type { Scopes } from "./scopes.js";

/** Whether an unsigned request to AWS's address for this bucket is Bento's, rather than for public data. */
export function hasBucket(scopes: Scopes, scopeHeader: string | undefined, bucket: string): boolean {
  return scopes.some(scopeHeader, ({ store }) => buckets.get(store, bucket) !== undefined);
}
