import type { URL } from "node:url";
import { processState } from "../../support/process-state.js";
import type { Notice, OwnerRequest } from "../messages.js";
import { Thread } from "./thread.js";

export type ServerThread = Thread<OwnerRequest, Notice>;

interface Ahead {
  /** True once this process has made a server's Worker. */
  hasBegun?: boolean;
  /** A Worker that no server has been started in yet, and what it was made with. */
  spare?: { thread: ServerThread; settings: string };
}

const ahead = processState("spareThread", (): Ahead => ({}));

/** A Worker for a server, which sees `environment` as its `process.env`. */
export function serverThread(script: URL, environment: NodeJS.ProcessEnv): ServerThread {
  const { spare } = ahead;
  Object.assign(ahead, { hasBegun: true, spare: undefined });
  if (spare?.settings === JSON.stringify([script, environment])) return spare.thread;
  void spare?.thread.stop();
  return new Thread(script, environment);
}

/** Makes the process's first such Worker now, for `serverThread` to give out. */
export function makeThreadAhead(script: URL, environment: NodeJS.ProcessEnv): void {
  if (ahead.hasBegun) return;
  ahead.spare = {
    thread: serverThread(script, environment),
    settings: JSON.stringify([script, environment]),
  };
}
