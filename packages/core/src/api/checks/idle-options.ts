import { bentoError } from "../bento-error.js";

/** The options that only a runner's plugin acts on. */
export const RUNNER_OPTIONS = ["reset", "guard", "urls", "saveFailures"] as const;

/**
 * Throws for an option, given in code, that would have no effect. The config file may hold it, since that
 * serves every use of Bento, and `false` asks for nothing.
 */
export function assertOptionsApply<T extends object>(
  given: T | undefined,
  names: readonly (keyof T & string)[],
  why: string,
): void {
  const idle = names.find((name) => given?.[name] !== undefined && given[name] !== false);
  if (idle) throw bentoError("BadOption", `The option "${idle}" ${why}`);
}
