import type { BentoMatchers } from "../../api/matchers.js";
import { lazyModule } from "../../support/lazy.js";
import type { matchers as all } from "./all.js";

type Matchers = typeof all;

// Every test file registers the matchers, so their code is a bundle of its own, loaded at the first call.
const load = lazyModule<{ matchers: Matchers }>("./matchers.js");

/** A runner gives its state as `this`. A program that calls a matcher itself need not. */
function lazy<Name extends keyof Matchers>(name: Name): OmitThisParameter<Matchers[Name]> {
  return function (this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(load().matchers[name], this, args);
  } as OmitThisParameter<Matchers[Name]>;
}

/**
 * Bento's matchers, for any runner that has Jest's `expect.extend`.
 *
 * @example
 * expect.extend(matchers);
 */
export const matchers = {
  toClusterBy: lazy("toClusterBy"),
  toHaveBucket: lazy("toHaveBucket"),
  toHaveChanged: lazy("toHaveChanged"),
  toHaveIndex: lazy("toHaveIndex"),
  toHaveKeys: lazy("toHaveKeys"),
  toHaveNearDuplicates: lazy("toHaveNearDuplicates"),
  toHaveObject: lazy("toHaveObject"),
  toHaveObjectCount: lazy("toHaveObjectCount"),
  toHaveReceived: lazy("toHaveReceived"),
  toHaveVector: lazy("toHaveVector"),
  toHaveVectorCount: lazy("toHaveVectorCount"),
  toMatchFolder: lazy("toMatchFolder"),
  toRankFirst: lazy("toRankFirst"),
  toRankInOrder: lazy("toRankInOrder"),
  toRankWithin: lazy("toRankWithin"),
  toRetrieve: lazy("toRetrieve"),
} satisfies Record<keyof BentoMatchers<unknown>, unknown>;
