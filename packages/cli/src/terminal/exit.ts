import { constants } from "node:os";
import type { BentoErrorCode } from "@bento/core";
import { BentoError } from "@bento/core/internal";

export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

/** The command line itself is wrong, so nothing was tried. */
export class UsageError extends BentoError {
  constructor(message: string) {
    super(message, { code: "BadCommandLine" satisfies BentoErrorCode });
  }
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const;

/** Resolves at Ctrl-C or another stop signal. A second one ends the process at once, as usual. */
export function untilStopped(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const stop = (signal: NodeJS.Signals): void => {
      for (const name of STOP_SIGNALS) process.off(name, stop);
      resolve(signal);
    };
    for (const name of STOP_SIGNALS) process.on(name, stop);
  });
}

/** Dies of the signal, so that a shell's loop or script stops as it would have. */
export function endBy(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  // Node ignores SIGPIPE and would start its debugger at SIGUSR1. The exit code says the same.
  // Windows cannot send a signal: it would throw for SIGHUP, and exit with 1 for SIGINT.
  if (signal !== "SIGUSR1" && process.platform !== "win32") process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}
