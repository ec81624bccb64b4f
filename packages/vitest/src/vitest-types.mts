// An ES module, because from CommonJS "vitest" resolves to declarations that these would not merge with.
import type { BentoMatchers, BentoOptions } from "@bento/core/testing";
import type { expect } from "vitest";

type AssertionOn<T> = ReturnType<typeof expect<T>>;
type SubjectOf<Self> = Self extends AssertionOn<infer T> ? T : unknown;
type ResultOf<Self, Otherwise = void> = Self extends { toBeNull(): infer R } ? R : Otherwise;

/** One signature for all overloads, since `.resolves` and `expect.poll` keep only the last before Vitest 5. */
type ArgumentsOf<F> = F extends { (...args: infer A): unknown; (...args: infer B): unknown } ? A | B : never;

/**
 * Vitest 5 declares `Matchers<R, T>`, and earlier versions `Matchers<T>`. Only a declaration with no type
 * parameters merges with both, so each matcher reads R and T from the assertion that it is called on.
 */
type VitestMatchers = {
  [Name in keyof BentoMatchers<void>]: <Self>(
    this: Self,
    ...args: ArgumentsOf<BentoMatchers<void>[Name]>
  ) => ReturnType<BentoMatchers<ResultOf<Self>, SubjectOf<Self>>[Name]>;
};

declare module "vitest" {
  interface Matchers extends VitestMatchers {}

  interface ProvidedContext {
    /** Bento's options for this project. They override `bento.config.yaml`. */
    bento?: BentoOptions;
  }
}
