import { setTimeout as sleep } from "node:timers/promises";
import { isLive } from "@bento/core/internal/plugins";
import { type BentoError, type BentoMatchers, matchers } from "@bento/core/testing";
import {
  expect as base,
  type Expect,
  type ExpectMatcherState,
  type MatcherReturnType,
} from "@playwright/test";
import { running } from "./worker.js";

type Result = MatcherReturnType | Promise<MatcherReturnType>;
type Matcher = (this: ExpectMatcherState, subject: unknown, ...args: unknown[]) => Result;

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 200;

/** Asks again until the answer is the one wanted, or the expect timeout has passed. */
async function retry(ask: () => Result, { isNot, timeout }: ExpectMatcherState): Promise<MatcherReturnType> {
  const deadline = timeout > 0 ? performance.now() + timeout : Number.POSITIVE_INFINITY;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    const left = deadline - performance.now();
    try {
      const result = await ask();
      if (result.pass !== isNot) return result;
      if (left <= 0) return { ...result, message: () => `${result.message()}\n\nTimeout: ${timeout}ms` };
    } catch (error) {
      // The app may yet make a bucket or an index that is missing. Any other error is final.
      if ((error as BentoError).status !== 404 || left <= 0) throw error;
    }
    await sleep(Math.min(pause, left));
  }
}

function retrying(matcher: Matcher): Matcher {
  return function (subject, ...args) {
    const ask = (): Result => matcher.call(this, subject, ...args);
    if (!isLive(subject)) return ask();
    // Held to this test, so that a matcher that was not awaited never looks at the next.
    return running.scope?.run(() => retry(ask, this)) ?? retry(ask, this);
  };
}

type ArgumentsOf<F> = F extends { (...args: infer A): unknown; (...args: infer B): unknown } ? A | B : never;

type PlaywrightMatchers = {
  [Name in keyof BentoMatchers<void>]: (
    subject: unknown,
    ...args: ArgumentsOf<BentoMatchers<void>[Name]>
  ) => Name extends `toRank${string}` ? MatcherReturnType : Promise<MatcherReturnType>;
};

/**
 * Playwright's `expect`, with Bento's matchers. Those on `s3`, a bucket or an index retry, so await them.
 *
 * @example
 * await expect(s3).toHaveObject("posters/alien.png");
 */
export const expect = base.extend(
  Object.fromEntries(Object.entries(matchers).map(([name, matcher]) => [name, retrying(matcher as Matcher)])),
) as unknown as Expect<PlaywrightMatchers>;
