/**
 * What Bento's own plugins need beside `@bento/core/testing`. This is NOT a public API: it changes
 * without notice in any release, and works only with the plugins of the same version.
 *
 * @module
 */

import { randomBytes } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { lazyModule } from "../support/lazy.js";

export { checkFields } from "../api/checks/known-fields.js";
export { awsHostOf } from "../service/aws-hosts.js";
export { withPreload } from "../testing/environment/hook-variables.js";
export { isLive } from "../testing/matchers/subjects.js";
export { checkRunnerInternals } from "../testing/runner-internals.js";
export { isPluginFile, warnOfUnservedSetUp } from "../testing/session/unserved-set-up.js";

export const setUpTools: () => typeof import("../testing/session/set-up-tools.js") =
  lazyModule("../set-up-tools.js");

/** Installs the hook for the server that the environment names, as the preload in a child process does. */
export const loadHook: () => unknown = lazyModule("../hook.js");

/** A name for the folder of one run's overlays. It is made at the first write, and removed like a server's own. */
export function newOverlayFolder(): string {
  return join(tmpdir(), `bento-${process.pid}-${process.pid}-${randomBytes(6).toString("hex")}`);
}
