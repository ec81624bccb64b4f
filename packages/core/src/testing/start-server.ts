import { assertOptionsApply, RUNNER_OPTIONS } from "../api/checks/idle-options.js";
import { withPortableSeed } from "../api/checks/seed-source.js";
import type { ClientConfig, S3Handle } from "../api/handle.js";
import type { BentoOptions } from "../api/options.js";
import { OwnServer } from "../rpc/thread/own-server.js";
import { once } from "../support/lazy.js";
import { originalEnvironment } from "./environment/apply.js";
import { connectionMembers } from "./handle/connection.js";
import { createLink } from "./handle/create-link.js";
import { createHandle } from "./handle/handle.js";

/** How long `stop` waits for notifications that are on their way. */
const DELIVERY_MS = 10_000;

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
  assertOptionsApply(
    options,
    RUNNER_OPTIONS,
    "is for a test runner's plugin, and startServer() cannot act on it. Remove it.",
  );
  const server = await OwnServer.start(
    { root: process.cwd(), overrides: withPortableSeed(options) },
    originalEnvironment(),
  );
  const link = createLink(server);
  const s3 = createHandle(link, connectionMembers(server));
  const stop = once(async () => {
    // Closing blocks this thread, in which the emulator may be running. A lost server has nothing to deliver.
    if (server.options.forward?.sqs ?? server.options.forward?.sns)
      await link.request["events.wait"]({ ms: DELIVERY_MS }).catch(() => undefined);
    await server.close();
  });
  const { endpoint, clientConfig, env } = s3;
  return { endpoint, clientConfig, env, s3, stop, [Symbol.asyncDispose]: stop };
}
