import { withPortableSeed } from "../../api/checks/seed-source.js";
import type { BentoOptions } from "../../api/options.js";
import { attachToHost } from "../../rpc/host-client/attach.js";
import { OwnServer } from "../../rpc/thread/own-server.js";
import { originalEnvironment } from "../environment/apply.js";
import { uniqueId } from "../unique-id.js";
import type { Session } from "./api.js";
import { beginRun, chaosSeedOf, type Run } from "./run.js";
import { WorkerSession } from "./session.js";

export interface SessionOptions {
  /** The project's root: where the search for a config file starts, and what seeds are relative to. */
  root: string;
  /** Overrides the config file. */
  options?: BentoOptions;
  /** Default: this session is a run by itself. */
  run?: Run;
}

/**
 * Starts a server in a Worker of this process, and blocks until it listens. It does not keep the
 * process alive.
 *
 * @example
 * const session = startSession({ root: process.cwd() });
 * session.install();
 * const scope = await session.open({ kind: "test", label: "uploads a poster" });
 * await scope.run(testFunction);
 * const { errors } = await scope.end();
 */
export function startSession({
  root,
  options,
  run = { id: uniqueId(), leader: true },
}: SessionOptions): Session {
  const settings = {
    root,
    overrides: withPortableSeed(options),
    runner: { chaosSeed: chaosSeedOf(run), leader: run.leader },
  };
  const server = OwnServer.startSync(settings, originalEnvironment());
  beginRun(server.options, run);
  return new WorkerSession(server);
}

/**
 * Acquires a server from the host at `address`, until the session closes or this process ends.
 *
 * @example
 * const session = await attachSession(host.address);
 */
export async function attachSession(address: string): Promise<Session> {
  return new WorkerSession(await attachToHost(address));
}
