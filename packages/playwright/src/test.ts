import { bentoError } from "@bento/core/internal/plugins";
import type { BentoOptions, S3Handle } from "@bento/core/testing";
import { test as base, type TestType } from "@playwright/test";
import type { AppOptions } from "./app/options.js";
import { type RunningApp, startApp } from "./app/start-app.js";
import { StorageStates } from "./app/storage-state.js";
import type { S3Seed, SeedFunction } from "./baselines.js";
import { type BrowserProxy, startBrowserProxy } from "./browser/proxy.js";
import { hasFailed, provideHandle } from "./fixture.js";
import { takingEverySeed } from "./seed-option.js";
import { rootOf } from "./session.js";
import { sharedServer } from "./shared/announcement.js";
import { beneathBaselines, running, settle } from "./worker.js";

/** For `test.use`, and for a config made by `defineConfig<BentoTestOptions, BentoWorkerOptions>`. */
export interface BentoTestOptions {
  s3Seed: S3Seed | undefined;
}

export interface BentoWorkerOptions {
  /** The app that each worker starts for itself. It becomes the `baseURL`. */
  app: AppOptions | undefined;
  /** Overrides Bento's config file. */
  bento: BentoOptions | undefined;
}

type TestArgs = BentoTestOptions & { s3: S3Handle };

interface WorkerFixtures extends BentoWorkerOptions {
  _bentoApp: RunningApp | undefined;
  _bentoProxy: BrowserProxy | undefined;
  _bentoStorage: StorageStates | undefined;
}

const extended = base.extend<TestArgs & { _bentoStorageOption: undefined }, WorkerFixtures>({
  s3Seed: [undefined, { option: true, box: true }],
  app: [undefined, { option: true, scope: "worker", box: true }],
  bento: [undefined, { option: true, scope: "worker", box: true }],

  _bentoApp: [
    async ({ app, bento }, use, info) => {
      const baselines = await settle(info, bento);
      if (app !== undefined && sharedServer()) {
        throw bentoError(
          "BadOption",
          "`use.app` and sharedWebServer() both start the app. Keep one of them.",
        );
      }
      const started =
        app === undefined
          ? undefined
          : await beneathBaselines(baselines, () => startApp(app, rootOf(info), info.config.workers));
      await use(started);
      await started?.stop();
    },
    // The app has a timeout of its own.
    { scope: "worker", auto: true, timeout: 0, title: "Bento" },
  ],

  _bentoProxy: [
    async ({ bento }, use, info) => {
      const { session } = await settle(info, bento);
      const proxy = session.options.urls === "aws" ? await startBrowserProxy() : undefined;
      await use(proxy);
      proxy?.close();
    },
    { scope: "worker", box: true },
  ],

  proxy: [
    ({ proxy, _bentoProxy: own }, use) => {
      if (!own || !proxy) return use(own?.settings ?? proxy);
      throw bentoError(
        "BadOption",
        'Under urls: "aws" the browser reaches Bento through the `proxy` option, so it cannot take yours too.\n' +
          'Remove `use.proxy`, or set urls: "local".',
      );
    },
    { scope: "test", box: true },
  ],

  // The proxy has no certificate that a browser would trust.
  ignoreHTTPSErrors: [
    ({ ignoreHTTPSErrors, _bentoProxy: own }, use) => use(own ? true : ignoreHTTPSErrors),
    { scope: "test", box: true },
  ],

  _bentoStorage: [
    ({ _bentoApp: app, playwright }, use, info) => {
      const states = app && new StorageStates(app.url, info.project.use.baseURL);
      states?.applyTo(playwright.request);
      return use(states);
    },
    { scope: "worker", auto: true, box: true },
  ],

  _bentoStorageOption: [
    async ({ _bentoStorage: states, storageState }, use) => {
      if (states) states.option = storageState;
      await use(undefined);
      if (states) states.option = undefined;
    },
    // As for Playwright's own context options, this covers a context that a beforeAll makes.
    { auto: "all-hooks-included" as unknown as true, box: true },
  ],

  browser: [
    ({ browser, _bentoStorage: states }, use) => {
      states?.applyTo(browser);
      return use(browser);
    },
    { scope: "worker", box: true },
  ],

  s3: [
    async ({ bento, s3Seed, _bentoApp: app }, use, info) => {
      await provideHandle(
        { bento, s3Seed },
        async (s3) => {
          const printedBefore = app?.printed() ?? 0;
          await use(s3);
          const output = hasFailed(info) && app?.outputSince(printedBefore);
          if (output) await info.attach("app output", { body: output, contentType: "text/plain" });
        },
        info,
      );
      await app?.checkAlive(hasFailed(info));
    },
    { auto: true, box: true },
  ],

  baseURL: [
    ({ baseURL, _bentoApp: app }, use) => use(app ? onApp(app, baseURL) : baseURL),
    { scope: "test", box: true },
  ],

  extraHTTPHeaders: [
    ({ extraHTTPHeaders: headers, s3: _opensTheScope }, use) =>
      use(sharedServer() ? { ...headers, ...running.scope?.headers } : headers),
    { scope: "test", box: true },
  ],
});

/** The configured URL's path on the app's own address, for an app that lives under a base path. */
function onApp(app: RunningApp, baseURL: string | undefined): string {
  const path = baseURL !== undefined && URL.canParse(baseURL) ? new URL(baseURL).pathname : "/";
  return path === "/" ? app.url : app.url + path;
}

type Base = typeof base extends TestType<infer T, infer W> ? [T, W] : never;
type Ready = TestType<Base[0] & TestArgs, Base[1] & BentoWorkerOptions>;
type ReadyOptions = Omit<Parameters<Ready["use"]>[0], "s3Seed"> & { s3Seed?: S3Seed | SeedFunction };

/**
 * Playwright's `test`, with the fixture `s3` and the options `s3Seed`, `app` and `bento`.
 *
 * @example
 * test.use({ s3Seed: "fixtures/gallery.yaml" });
 * test("uploads a photo", async ({ page, s3 }) => {
 *   await page.goto("/");
 *   await page.getByLabel("Photo").setInputFiles("heron.png");
 *   await expect(s3).toHaveObject("photos/heron.png");
 * });
 */
export const test = takingEverySeed(extended) as unknown as { use(options: ReadyOptions): void } & Ready;
