// All that differs between the versions of Playwright, or is not in its public API.

import { createRequire } from "node:module";
import { bentoError, checkRunnerInternals } from "@bento/core/internal/plugins";
import type { TestInfo } from "@playwright/test";

/** Playwright sets a test's fixtures up for `beforeAll` and `afterAll` too, and has no public way to tell. */
export function isForAllHook(info: TestInfo): boolean {
  const internals = info as TestInfo & { _currentHookType(): string | undefined };
  checkRunnerInternals("Playwright", {
    "testInfo._currentHookType": typeof internals._currentHookType === "function",
  });
  return internals._currentHookType()?.endsWith("All") ?? false;
}

/** Before 1.57 Playwright ignores `webServer.wait`, so the app and the workers would not find the server. */
export function checkWebServerWait(): void {
  const { version } = createRequire(import.meta.url)("@playwright/test/package.json") as { version: string };
  const [major, minor = 0] = version.split(".").map(Number);
  if (major !== 1 || minor >= 57) return;
  throw bentoError(
    "UnsupportedVersion",
    `sharedWebServer() needs @playwright/test 1.57 or later, but ${version} is installed.\n` +
      "Upgrade it, or start the app with `use.app`, which works on this version.",
  );
}
