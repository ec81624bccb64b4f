import { type BentoOptions, type Session, startSession } from "@bento/core/testing";
import type { JestEnvironmentConfig } from "@jest/environment";
import { warnOfUnwrappedHooks } from "./global-hooks.js";

// On the process, since the Node and jsdom environments are separate bundles.
const KEPT = Symbol.for("bento.jest.sessions");
const holder = process as { [KEPT]?: Map<string, Session> };

/** This worker's server for a project. It is kept, with its seeds loaded, for the worker's next file. */
export function acquireSession(
  { globalConfig, projectConfig }: JestEnvironmentConfig,
  options: BentoOptions,
): { session: Session; giveBack(): Promise<void> } {
  holder[KEPT] ??= new Map();
  const key = JSON.stringify([projectConfig.rootDir, options]);
  const isChild = process.send !== undefined;
  // Jest draws its seed once a run, and tells every worker.
  const id = `${isChild ? process.ppid : process.pid}-${globalConfig.seed}`;
  const run = { id, leader: process.env.JEST_WORKER_ID === "1" };
  if (run.leader && !holder[KEPT].has(key)) warnOfUnwrappedHooks({ globalConfig, projectConfig });
  const session = holder[KEPT].get(key) ?? startSession({ root: projectConfig.rootDir, options, run });

  // A watching process outlives its run, and the next must read the config and its seed again.
  if ((globalConfig.watch || globalConfig.watchAll) && !isChild) {
    return { session, giveBack: () => session.close() };
  }
  holder[KEPT].set(key, session);
  return { session, giveBack: () => Promise.resolve() };
}
