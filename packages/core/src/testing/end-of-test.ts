import type { ResolvedOptions } from "../api/options.js";
import { clearSavedFailures } from "../persistence/saved-failures.js";
import { describeErrors } from "./describe-errors.js";
import { Handlers } from "./handle/handlers.js";
import type { EndCheck, Link } from "./handle/link.js";

/** What a runner must pass on about a test that has ended. */
export interface Outcome {
  /** Each of these fails the test. */
  errors: Error[];
  /** To be added to the output of the test, if it failed. */
  report?: string;
}

export interface EndedTest {
  /** Its full title. */
  label: string;
  /** The label of the file's scope, if it is in one. */
  file: string | undefined;
  failed: boolean;
  /** What the runner says that it failed with. */
  thrown: readonly unknown[];
  /** Calls made through it run in the test's scope. */
  link: Link;
  checks: readonly EndCheck[];
  /** Lines for the report, about what only the test's process saw. */
  notes: string[];
}

/** Runs after a test's own hooks, and before its scope closes. */
export async function endOfTest(test: EndedTest): Promise<Outcome> {
  const { label, file, failed, thrown, link, checks, notes } = test;
  const handlers = Handlers.of(link);
  const errors = handlers.inUse ? await handlers.errorsAtEnd() : [];
  errors.push(...checks.flatMap((check) => check({ failed }) ?? []));
  if (!failed && errors.length === 0) return { errors };
  const described = describeErrors([...(failed ? thrown : []), ...errors]);
  return { errors, report: await link.request["failure.report"]({ label, file, notes, errors: described }) };
}

let lastRun: string | undefined;

/** Runs once per run. Under a runner with no main hook, other workers may have begun their tests. */
export function startOfRun(options: ResolvedOptions, runId: string): void {
  clearSavedFailures(options.root, { own: lastRun !== undefined && lastRun !== runId });
  lastRun = runId;
}
