import type { ClientConfig, S3Handle } from "../api/handle.js";
import type { BentoOptions } from "../api/options.js";
import { once } from "../support/lazy.js";
import { connectionMembers } from "./handle/connection.js";
import { createHandle } from "./handle/handle.js";
import type { Link } from "./handle/link.js";
import { startServerThread } from "./placement/server-thread.js";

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
  const settings = { root: process.cwd(), overrides: options, underRunner: false };
  const server = await startServerThread(settings, process.env);
  const { thread } = server;
  thread.keepAlive();
  const link = {
    call: (name, input) => thread.call({ name, input }),
    request: (name, input, { background } = {}) => thread.request({ name, input }, background),
  } as Link;
  const s3 = createHandle(link, connectionMembers(server));
  const stop = once(server.stop);
  const { endpoint, clientConfig, env } = s3;
  return { endpoint, clientConfig, env, s3, stop, [Symbol.asyncDispose]: stop };
}
