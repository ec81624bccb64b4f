import { bentoError } from "../../api/bento-error.js";
import { watchAwait } from "../handle/watch-await.js";
import { installedLink } from "../session/plugin-handle.js";

/** Runs an asynchronous matcher, and fails the test if that did not await it, whatever the verdict. */
export function mustBeAwaited<T>(
  matcher: string,
  state: unknown,
  run: (testHasEnded: () => boolean) => Promise<T>,
): Promise<T> {
  // Made here, so that its stack has the test's line.
  const notAwaited = bentoError(
    "NotAwaited",
    `${matcher}() was not awaited. Write "await" before its expect().`,
  );
  let [isRunning, testHasEnded] = [true, false];
  const result = run(() => testHasEnded)
    .finally(() => {
      isRunning = false;
    })
    // A late verdict would fail whichever test runs next.
    .finally(() => (testHasEnded ? new Promise(() => undefined) : undefined));
  const isInTest = installedLink()?.atEndOfTest(({ failed }) => {
    testHasEnded = true;
    // A test that has failed, as by a timeout, may have been about to await it.
    return !failed && (isRunning || !watched.isAwaited()) ? notAwaited : undefined;
  });
  if (!isInTest) return result;
  const watched = watchAwait(result, runnerLayersOf(state));
  return watched.promise;
}

/** Every runner gives a matcher `utils`, and Playwright alone a `timeout`. */
function runnerLayersOf(state: unknown): number {
  if (typeof state !== "object" || state === null || !("utils" in state)) return 0;
  return "timeout" in state ? 2 : 1;
}
