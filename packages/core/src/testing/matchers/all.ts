import type { BentoMatchers } from "../../api/matchers.js";
import { checkNoMore } from "./arguments.js";
import { toClusterBy } from "./to-cluster-by.js";
import { toHaveBucket } from "./to-have-bucket.js";
import { toHaveChanged } from "./to-have-changed.js";
import { toHaveIndex } from "./to-have-index.js";
import { toHaveKeys } from "./to-have-keys.js";
import { toHaveNearDuplicates } from "./to-have-near-duplicates.js";
import { toHaveObject } from "./to-have-object.js";
import { toHaveObjectCount } from "./to-have-object-count.js";
import { toHaveReceived } from "./to-have-received.js";
import { toHaveVector } from "./to-have-vector.js";
import { toHaveVectorCount } from "./to-have-vector-count.js";
import { toRankFirst } from "./to-rank-first.js";
import { toRankInOrder } from "./to-rank-in-order.js";
import { toRankWithin } from "./to-rank-within.js";
import { toRetrieve } from "./to-retrieve.js";

/** Has each matcher refuse more arguments than it declares. */
function strict<T extends Record<string, (...args: never[]) => unknown>>(all: T): T {
  const guarded = Object.entries(all).map(([name, matcher]) => [
    name,
    function (this: unknown, ...args: never[]): unknown {
      checkNoMore(name, args.slice(matcher.length));
      return matcher.apply(this, args);
    },
  ]);
  return Object.fromEntries(guarded);
}

export const matchers = strict({
  toClusterBy,
  toHaveBucket,
  toHaveChanged,
  toHaveIndex,
  toHaveKeys,
  toHaveNearDuplicates,
  toHaveObject,
  toHaveObjectCount,
  toHaveReceived,
  toHaveVector,
  toHaveVectorCount,
  toRankFirst,
  toRankInOrder,
  toRankWithin,
  toRetrieve,
} satisfies Record<keyof BentoMatchers<unknown>, unknown>);
