import { bentoError } from "../api/bento-error.js";

/**
 * Throws if a runner lacks something that a plugin needs and that is not in the runner's public API.
 * `present` maps the name of each such thing to whether it is there.
 */
export function checkRunnerInternals(runner: string, present: Record<string, boolean>): void {
  const missing = Object.keys(present).filter((name) => !present[name]);
  if (missing.length === 0) return;
  throw bentoError(
    "UnsupportedVersion",
    `Bento cannot isolate tests on this version of ${runner}, which lacks ${missing.join(" and ")}.\n` +
      `Upgrade Bento, or use a version of ${runner} that is listed in Bento's docs/reference/supported.md.`,
  );
}
