import type { ResolvedOptions } from "../../api/options.js";
import { fnv } from "../../support/fnv.js";
import { startOfRun } from "../end-of-test.js";

/** Ties together the workers of a runner that has no hook in its main process. */
export interface Run {
  /** The same in all of a run's workers, and different in the next run. */
  id: string;
  /** True in exactly one of them, which does what is done once per run. */
  leader: boolean;
}

const announced = new Set<string>();

/** The seed for `chaos: true`, which all of a run's workers arrive at. */
export function chaosSeedOf({ id }: Run): number {
  return fnv(id) >>> 1;
}

export function beginRun(options: ResolvedOptions, run: Run): void {
  if (!run.leader) return;
  // The projects of one run each come here.
  const announcement = `${run.id} ${options.chaos}`;
  if (options.chaos !== undefined && !announced.has(announcement)) {
    announced.add(announcement);
    process.stderr.write(`[bento] Chaos is on. To repeat this run, set chaos: ${options.chaos}\n`);
  }
  startOfRun(options, run.id);
}
