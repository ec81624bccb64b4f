import { relative, resolve } from "node:path";
import { bentoError, setUpTools } from "@bento/core/internal/plugins";
import { type BentoOptions, pluginExports, type S3Handle } from "@bento/core/testing";
import type { Fixtures, TestFixture, TestInfo } from "@playwright/test";
import { OUTSIDE_A_TEST, type S3Seed } from "./baselines.js";
import { abandonMatchers } from "./expect.js";
import { inWorker } from "./in-worker.js";
import { isForAllHook } from "./playwright-version.js";
import { rootOf } from "./session.js";
import { overlayFolder } from "./set-up/overlay-folder.js";
import { isSetUpTest } from "./set-up/set-up-project.js";
import { plainWebServerWarning } from "./set-up/warnings.js";
import { beneathBaselines, running, settle } from "./worker.js";

export interface Settings {
  bento?: BentoOptions;
  s3Seed?: S3Seed;
}

/** Gives the test a fork of its baseline, and drops it afterwards. */
export async function provideHandle(
  { bento, s3Seed }: Settings,
  use: (s3: S3Handle) => Promise<void>,
  info: TestInfo,
): Promise<void> {
  const root = rootOf(info);
  const baselines = await settle(info, bento);
  // Not `info.file`, which is a helper's if a helper declared the test.
  const [spec = "", ...titles] = info.titlePath;
  const file = await baselines.scopeFor(s3Seed, relative(root, resolve(info.config.rootDir, spec)));
  const scope = await file.open(
    isForAllHook(info)
      ? { kind: "describe", label: "a beforeAll or afterAll", readOnly: OUTSIDE_A_TEST }
      : { kind: "test", label: titles.join(" > ") },
  );
  running.scope = scope;
  await use(baselines.session.s3);
  running.scope = undefined;

  const abandoned = abandonMatchers();
  // A test that has failed, as by a timeout, may have been awaiting them.
  const unawaited = hasFailed(info) ? [] : abandoned;
  const isBaseline = info.status === "passed" && isSetUpTest(info) && !isForAllHook(info);
  if (isBaseline) {
    await scope.settled();
    scope.run(() => setUpTools().saveAsBaseline(baselines.session, overlayFolder()));
  }
  const outcome = await scope.end({
    failed: hasFailed(info) || unawaited.length > 0,
    errors: [...info.errors, ...unawaited],
  });
  // The next set-up test builds on this one.
  if (isBaseline) await beneathBaselines(baselines, () => Promise.resolve());
  const report = [outcome.report, hasFailed(info) && plainWebServerWarning(info)].filter(Boolean).join("\n");
  const errors = [...unawaited, ...outcome.errors];
  if (report) await info.attach("bento", { body: report, contentType: "text/plain" });
  if (errors.length > 1) throw new AggregateError(errors, errors.map(({ message }) => message).join("\n\n"));
  if (errors[0]) throw errors[0];
}

export function hasFailed({ status, expectedStatus }: TestInfo): boolean {
  return status !== "skipped" && status !== expectedStatus;
}

declare const brand: unique symbol;

/** Tells our fixture, for the types alone, from another of the same name. */
interface Ours {
  readonly [brand]: true;
}

type Definition = [TestFixture<S3Handle, object>, { auto: true; box: true }];

/**
 * The fixture, for a `test` of your own. It is automatic, so a test that never asks for it is isolated too.
 * In a `globalSetup` it is the handle.
 *
 * @example
 * const test = base.extend({ s3 });
 * test("stores the poster", async ({ s3 }) => {
 *   s3.createBucket("posters");
 * });
 */
export const s3 = notTheHandle([
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async ({}, use, info) => {
    const settings = info.project.use as Settings & { app?: unknown };
    if (settings.app) {
      throw bentoError(
        "BadSetUp",
        "`use.app` is set, but the `s3` fixture alone cannot start an app.\n" +
          'Use the `test` of "@bento/playwright", or combine it with yours through mergeTests().',
      );
    }
    await provideHandle(settings, use, info);
  },
  { auto: true, box: true },
]) as Definition & Ours & S3Handle;

/** Under the other runners the `s3` that a test imports is the handle, so here that is an easy mistake. */
function notTheHandle(definition: Definition): Definition {
  return new Proxy(definition, {
    get(target, key) {
      if (typeof key === "symbol" || key in target) return Reflect.get(target, key);
      if (!inWorker()) return Reflect.get(installed.s3, key);
      if (!(key in installed.s3)) return undefined;
      throw bentoError(
        "BadSetUp",
        `s3.${key} was used on the imported \`s3\`, which is the fixture's definition for base.extend({ s3 }).\n` +
          'Take the handle from the test: test("…", async ({ s3 }) => { … }).',
      );
    },
  });
}

const fix = inWorker()
  ? OUTSIDE_A_TEST
  : `${OUTSIDE_A_TEST}\nIf this is a globalSetup, put "@bento/playwright" ahead of it in that list.`;
const installed = pluginExports(fix);

/**
 * Loads fixtures into the running test. Paths are relative to the folder of Playwright's config.
 *
 * @example
 * test("finds a film", async ({ page }) => {
 *   seed("fixtures/movies.jsonl");
 * });
 */
export const seed: S3Handle["seed"] = (source, options) => {
  if (!running.scope && (inWorker() || !("seed" in installed.s3)))
    throw bentoError("BadSetUp", `seed() was called outside a test. ${fix}`);
  installed.seed(source, options);
};

declare module "@playwright/test" {
  // Playwright cannot infer a fixture's type from its value, so `base.extend({ s3 })` needs this overload.
  interface TestType<TestArgs, WorkerArgs> {
    extend<T extends object = object, W extends object = object>(
      fixtures: { s3: Ours } & Omit<Fixtures<T, W, TestArgs & { s3: S3Handle }, WorkerArgs>, "s3">,
    ): TestType<TestArgs & T & { s3: S3Handle }, WorkerArgs & W>;
  }
}
