import { setTimeout as sleep } from "node:timers/promises";
import { isLive } from "@bento/core/internal/plugins";
import { BentoError, type BentoMatchers, matchers } from "@bento/core/testing";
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
async function retry(
  ask: () => Result,
  { isNot, timeout }: ExpectMatcherState,
  pause: (ms: number) => Promise<void>,
): Promise<MatcherReturnType> {
  const deadline = timeout > 0 ? performance.now() + timeout : Number.POSITIVE_INFINITY;
  for (let ms = FIRST_PAUSE_MS; ; ms = Math.min(ms * 2, LONGEST_PAUSE_MS)) {
    const left = deadline - performance.now();
    try {
      const result = await ask();
      if (result.pass !== isNot) return result;
      if (left <= 0) return { ...result, message: () => `${result.message()}\n\nTimeout: ${timeout}ms` };
    } catch (error) {
      // The app may yet make a bucket or an index that is missing. Any other error is final.
      if ((error as BentoError).status !== 404 || left <= 0) throw error;
    }
    await pause(Math.min(ms, left));
  }
}

/** The matchers that are waiting to ask again. */
const waiting = new Set<BentoError>();

/** Stops the matchers that are still retrying as their test ends, and gives an error for each. */
export function abandonMatchers(): BentoError[] {
  const errors = [...waiting];
  waiting.clear();
  return errors;
}

function retrying(name: string, matcher: Matcher): Matcher {
  return function (subject, ...args) {
    const ask = (): Result => matcher.call(this, subject, ...args);
    if (!isLive(subject)) return ask();
    // Made here, so that its stack has the test's line.
    const unawaited = new BentoError(
      `The test ended while ${name}() was still retrying. Write "await" before its expect().`,
    );
    const pause = async (ms: number): Promise<void> => {
      waiting.add(unawaited);
      await sleep(ms);
      // Once abandoned it never settles, since a rejection would fail whichever test runs next.
      if (!waiting.delete(unawaited)) await new Promise(() => undefined);
    };
    return running.scope?.run(() => retry(ask, this, pause)) ?? retry(ask, this, pause);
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
  Object.fromEntries(
    Object.entries(matchers).map(([name, matcher]) => [name, retrying(name, matcher as Matcher)]),
  ),
) as unknown as Expect<PlaywrightMatchers>;
