import { URL } from "node:url";
import { bentoError } from "../api/bento-error.js";
import { withPortableSeed } from "../api/checks/seed-source.js";
import type { BentoOptions } from "../api/options.js";
import type { HostOwnerRequest, HostStarted } from "../rpc/host/messages.js";
import type { Started } from "../rpc/messages.js";
import { Thread } from "../rpc/thread/thread.js";
import { once } from "../support/lazy.js";
import { HOOK_VARIABLE, hookSettingsFor } from "./environment/hook-variables.js";
import { inOwnRegion, variablesFor } from "./environment/variables.js";
import { beginRun, chaosSeedOf } from "./session/run.js";
import { uniqueId } from "./unique-id.js";

/** All the hosts of one process serve one run. */
const runId = once(uniqueId);

export interface HostOptions {
  /** The project's root: where the search for a config file starts, and what seeds are relative to. */
  root: string;
  /** Overrides the config file. */
  options?: BentoOptions;
  /** All sessions get the same server, instead of one each. */
  shared?: boolean;
  /** What the user's embedder sees as `process.env`. Default: this process's. */
  environment?: NodeJS.ProcessEnv;
}

/** Servers for the test processes of one run. It does not keep its own process alive. */
export interface Host {
  /** For `attachSession`. It holds a secret, so hand it only to your own workers. */
  readonly address: string;
  /** Of the first server, which is the only one if `shared`. */
  readonly endpoint: string;
  /** The variables that point a process at that server. */
  readonly env: Record<string, string>;
  /** Begins another run, as in watch mode: new servers read the config and its seed again. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

/**
 * Starts servers that outlive the processes that use them, for runners that start one per file.
 *
 * @example
 * const host = await startHost({ root });
 * // In each worker:
 * const session = await attachSession(host.address);
 */
export async function startHost(settings: HostOptions): Promise<Host> {
  const { root, options: overrides, shared = false, environment = process.env } = settings;
  if (!shared && overrides?.port) {
    throw bentoError(
      "BadOption",
      'Each worker has a server of its own, so they cannot share a "port". Remove it.',
    );
  }
  const run = { id: runId(), leader: true };
  let restarts = 0;
  const thread = new Thread<HostOwnerRequest>(new URL("host.js", import.meta.url), environment);
  const input = { root, overrides: withPortableSeed(overrides), shared, chaosSeed: chaosSeedOf(run) };
  try {
    const { address, options, connection } = (await thread.request({ name: "start", input })) as HostStarted;
    beginRun(options, run);
    return {
      address,
      endpoint: connection.endpoint,
      env: {
        ...variablesFor(options, inOwnRegion(connection, options, environment), environment),
        [HOOK_VARIABLE]: JSON.stringify(hookSettingsFor(options, connection, environment)),
      },
      async restart() {
        const started = (await thread.request({ name: "restart" })) as Started;
        beginRun(started.options, { ...run, id: `${run.id}-${++restarts}` });
      },
      stop: once(async () => {
        await thread.request({ name: "stop" }).finally(() => thread.stop());
      }),
    };
  } catch (error) {
    await thread.stop();
    throw error;
  }
}
