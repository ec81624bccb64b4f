import { setTimeout as sleep } from "node:timers/promises";
import { bentoError, isLive } from "@bento/core/internal/plugins";
import { type BentoError, type BentoMatchers, matchers } from "@bento/core/testing";
import {
  expect as base,
  type Expect,
  type ExpectMatcherState,
  type MatcherReturnType,
} from "@playwright/test";
import { withSnapshots } from "./snapshots.js";
import { running } from "./worker.js";

type Result = MatcherReturnType | Promise<MatcherReturnType>;
type Matcher = (this: ExpectMatcherState, subject: unknown, ...args: unknown[]) => Result;

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 200;

/** Asks again until the answer is the one wanted, or the expect timeout has passed. */
async function retry(
  ask: () => Result,
  { isNot, timeout }: Pick<ExpectMatcherState, "isNot" | "timeout">,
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

/** Takes `timeout` off the last argument, where it stands alone or among the matcher's own options. */
function splitTimeout(name: string, args: unknown[]): { timeout?: number; args: unknown[] } {
  const last = args.at(-1);
  if (typeof last !== "object" || last === null || !Object.hasOwn(last, "timeout")) return { args };
  const { timeout, ...others } = last as RetryOptions;
  if (timeout !== undefined && !(typeof timeout === "number" && timeout >= 0)) {
    throw bentoError("BadArgument", `${name}() takes milliseconds as "timeout", or 0 for no limit.`);
  }
  return { timeout, args: [...args.slice(0, -1), ...(Object.keys(others).length > 0 ? [others] : [])] };
}

function retrying(name: string, matcher: Matcher): Matcher {
  return function (subject, ...given) {
    if (!isLive(subject)) return matcher.call(this, subject, ...given);
    const { timeout = this.timeout, args } = splitTimeout(name, given);
    const ask = (): Result => matcher.call(this, subject, ...args);
    const state = { isNot: this.isNot, timeout };
    // Made here, so that its stack has the test's line.
    const unawaited = bentoError(
      "NotAwaited",
      `The test ended while ${name}() was still retrying. Write "await" before its expect().`,
    );
    const pause = async (ms: number): Promise<void> => {
      waiting.add(unawaited);
      await sleep(ms);
      // Once abandoned it never settles, since a rejection would fail whichever test runs next.
      if (!waiting.delete(unawaited)) await new Promise(() => undefined);
    };
    return running.scope?.run(() => retry(ask, state, pause)) ?? retry(ask, state, pause);
  };
}

type ArgumentsOf<F> = F extends { (...args: infer A): unknown; (...args: infer B): unknown } ? A | B : never;

interface RetryOptions {
  /** How long to retry, in milliseconds. Default: the expect timeout. */
  timeout?: number;
}

type OrTimeout<T> = undefined extends T
  ? (T & RetryOptions) | undefined
  : T extends { maxDistance: number }
    ? T & RetryOptions
    : T;

type Retrying<A> = A extends unknown[]
  ? [...{ [I in keyof A]: OrTimeout<A[I]> }, options?: RetryOptions]
  : never;

type PlaywrightMatchers = {
  [Name in keyof BentoMatchers<void>]: (
    subject: unknown,
    ...args: Name extends `toRank${string}`
      ? ArgumentsOf<BentoMatchers<void>[Name]>
      : Retrying<ArgumentsOf<BentoMatchers<void>[Name]>>
  ) => Name extends `toRank${string}` ? MatcherReturnType : Promise<MatcherReturnType>;
};

/**
 * Playwright's `expect`, with Bento's matchers. Those on `s3`, a bucket or an index retry, so await them.
 *
 * @example
 * await expect(s3).toHaveObject("posters/alien.png", { timeout: 10_000 });
 */
export const expect = withSnapshots(
  base.extend(
    Object.fromEntries(
      Object.entries(matchers).map(([name, matcher]) => [name, retrying(name, matcher as Matcher)]),
    ),
  ),
) as unknown as Expect<PlaywrightMatchers>;
