import { existsSync } from "node:fs";
import { fileURLToPath, type URL } from "node:url";

const MISSING_AFTER = 1000;
const MIN_START_TIMEOUT = 10_000;
const ALLOW_LONGER = "allow it longer, as in BENTO_HANG_TIMEOUT=5m.";

/** Why a Worker whose heartbeat stopped `silence` ms ago is given up. Undefined while it may still answer. */
export function whyHung(silence: number, hangTimeout: number): string | undefined {
  if (silence < hangTimeout) return undefined;
  return `it hung, with no sign of life for ${hangTimeout / 1000} s.\nIf it was only busy, ${ALLOW_LONGER}`;
}

/** The same for one that has had no heartbeat yet. Loading takes milliseconds, so it gets less time. */
export function whyNotStarted(script: URL, silence: number, hangTimeout: number): string | undefined {
  const path = fileURLToPath(script);
  if (silence >= MISSING_AFTER && !existsSync(path)) {
    return `${path} is missing.\nReinstall your dependencies. If a bundler builds this code, mark @bento/core as external.`;
  }
  const timeout = Math.max(MIN_START_TIMEOUT, hangTimeout / 6);
  if (silence < timeout) return undefined;
  return (
    `its worker thread did not load ${path} within ${Math.round(timeout / 1000)} s.\n` +
    `Reinstall your dependencies. If the machine is only busy, ${ALLOW_LONGER}`
  );
}
