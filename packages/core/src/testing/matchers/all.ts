import type { BentoMatchers } from "../../api/matchers.js";
import { checkNoMore, checkNoTimeout } from "./arguments.js";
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
import { toMatchFolder } from "./to-match-folder.js";
import { toRankFirst } from "./to-rank-first.js";
import { toRankInOrder } from "./to-rank-in-order.js";
import { toRankWithin } from "./to-rank-within.js";
import { toRetrieve } from "./to-retrieve.js";
import { type MatcherState, type Verdict, withoutValues } from "./verdict.js";

type Matcher = (...args: never[]) => Verdict | Promise<Verdict>;

/** Has each matcher throw on an argument that it would ignore. */
function strict<T extends Record<string, Matcher>>(all: T): T {
  const guarded = Object.entries(all).map(([name, matcher]) => [
    name,
    function (this: MatcherState | undefined, ...args: never[]): unknown {
      checkNoTimeout(name, args.slice(1).at(-1));
      checkNoMore(name, args.slice(matcher.length));
      const result = matcher.apply(this, args);
      return this?.isNot && "pass" in result ? withoutValues(result) : result;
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
  toMatchFolder,
  toRankFirst,
  toRankInOrder,
  toRankWithin,
  toRetrieve,
} satisfies Record<keyof BentoMatchers<unknown>, unknown>);
