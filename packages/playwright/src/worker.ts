// The state of this worker process. Playwright runs one test at a time in each.
import type { BentoOptions, Scope } from "@bento/core/testing";
import type { WorkerInfo } from "@playwright/test";
import { Baselines } from "./baselines.js";
import { inWorker } from "./in-worker.js";
import { nameRun, rootOf, WorkerServer } from "./session.js";
import { nameOverlayFolder } from "./set-up/overlay-folder.js";
import { warnOfUnservedCode } from "./set-up/warnings.js";

const server = new WorkerServer();
let baselines: Baselines | undefined;
let isSettled = false;

/** The scope of the running test or hook, if it has the fixture. */
export const running: { scope?: Scope } = {};

/** At import, so that hooks and the modules that a test file loads already find Bento's environment. */
export function startEarly(): void {
  if (!inWorker()) {
    nameRun();
    nameOverlayFolder();
    return;
  }
  const session = server.guess();
  baselines = session && new Baselines(session);
}

/** Only a fixture learns the project's root and options. A worker never serves two sets of them. */
export async function settle(info: WorkerInfo, options: BentoOptions | undefined): Promise<Baselines> {
  if (isSettled && baselines) return baselines;
  warnOfUnservedCode(info);
  const session = await server.settle(rootOf(info), options);
  if (baselines?.session !== session) baselines = new Baselines(session);
  isSettled = true;
  return baselines;
}

/** What `work` writes, such as the bucket that an app makes as it starts, lies beneath every baseline. */
export async function beneathBaselines<T>(settled: Baselines, work: () => Promise<T>): Promise<T> {
  await settled.end();
  try {
    return await work();
  } finally {
    baselines = new Baselines(settled.session);
  }
}
