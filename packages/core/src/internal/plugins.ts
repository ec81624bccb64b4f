/**
 * What Bento's own plugins need beside `@bento/core/testing`. This is NOT a public API: it changes
 * without notice in any release, and works only with the plugins of the same version.
 *
 * @module
 */

import { lazyModule } from "../support/lazy.js";

export { bentoError } from "../api/bento-error.js";
export { checkFields } from "../api/checks/known-fields.js";
export { tempFolderPath } from "../persistence/temp-folders.js";
export { awsHostOf } from "../service/aws-hosts.js";
export { withPreload } from "../testing/environment/hook-variables.js";
export { isLive } from "../testing/matchers/subjects.js";
export { checkRunnerInternals } from "../testing/runner-internals.js";
export { isPluginFile, warnOfUnservedSetUp } from "../testing/session/unserved-set-up.js";

export const setUpTools: () => typeof import("../testing/session/set-up-tools.js") =
  lazyModule("../set-up-tools.js");

/** Installs the hook for the server that the environment names, as the preload in a child process does. */
export const loadHook: () => unknown = lazyModule("../hook.js");
