import type { ResolvedOptions } from "../api/options.js";
import type { Link } from "./handle/link.js";

/** What a runner must pass on about a test that has ended. */
export interface Outcome {
  /** Each of these fails the test. */
  errors: Error[];
  /** To be added to the output of the test, if it failed. */
  report?: string;
}

export interface EndedTest {
  /** Its scope, which is still open. */
  id: string;
  /** Its full title. */
  label: string;
  /** The label of the file's scope, if it is in one. */
  file: string | undefined;
  failed: boolean;
  options: ResolvedOptions;
  /** Calls made through it run in the test's scope. */
  link: Link;
}

/** Runs after a test's own hooks, and before its scope closes. */
export async function endOfTest(_test: EndedTest): Promise<Outcome> {
  return { errors: [] };
}

/** Runs once per run. Under a runner with no main hook, other workers may have begun their tests. */
export function startOfRun(_options: ResolvedOptions, _runId: string): void {}
