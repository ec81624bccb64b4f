import { RUNNER_OPTIONS, refuseIdleOptions } from "../api/checks/idle-options.js";
import type { ClientConfig, S3Handle } from "../api/handle.js";
import type { BentoOptions } from "../api/options.js";
import { OwnServer } from "../rpc/thread/own-server.js";
import { once } from "../support/lazy.js";
import { originalEnvironment } from "./environment/apply.js";
import { connectionMembers } from "./handle/connection.js";
import { createLink } from "./handle/create-link.js";
import { createHandle } from "./handle/handle.js";

/** A running server. It keeps the process alive until it is stopped. */
export interface BentoServer extends AsyncDisposable {
  readonly endpoint: string;
  readonly clientConfig: ClientConfig;
  /** The variables that point a process at this server. */
  readonly env: Record<string, string>;
  readonly s3: S3Handle;
  /** Frees the port and deletes the temporary files. */
  stop(): Promise<void>;
}

/**
 * Starts a server on a thread of its own. It leaves `process.env` as it is.
 *
 * @example
 * await using server = await startServer({ seed: "fixtures/movies.jsonl" });
 * const client = new S3Client(server.clientConfig);
 */
export async function startServer(options?: BentoOptions): Promise<BentoServer> {
  refuseIdleOptions(
    options,
    RUNNER_OPTIONS,
    "is for a test runner's plugin, and startServer() cannot act on it. Remove it.",
  );
  const server = await OwnServer.start({ root: process.cwd(), overrides: options }, originalEnvironment());
  const s3 = createHandle(createLink(server), connectionMembers(server));
  const stop = once(() => server.close());
  const { endpoint, clientConfig, env } = s3;
  return { endpoint, clientConfig, env, s3, stop, [Symbol.asyncDispose]: stop };
}
