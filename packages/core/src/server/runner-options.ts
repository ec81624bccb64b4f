import { assertOptionsApply } from "../api/checks/idle-options.js";
import type { BentoOptions, ResolvedOptions } from "../api/options.js";

/** A config file may also serve `bento serve`, but a runner's many servers share no port or folder. */
export function forRunner(options: ResolvedOptions, overrides: BentoOptions = {}): ResolvedOptions {
  assertOptionsApply(
    overrides,
    ["host", "dataDir"],
    "is for a standalone server. Remove it from the runner's config.",
  );
  return { ...options, host: "127.0.0.1", port: overrides.port ?? 0, dataDir: undefined };
}
