import { assertOptionsApply, RUNNER_OPTIONS } from "../api/checks/idle-options.js";
import type { BentoEngine } from "../api/engine.js";
import type { BentoOptions } from "../api/options.js";
import { loadOptions } from "../fixtures/load-options.js";
import { DEFAULT_REGION } from "../service/context.js";
import { defaultKey } from "./access-keys.js";
import { openEngine } from "./open-engine.js";
import { serveFetchRequest } from "./transport/fetch.js";
import { MOUNTABLE, type Mountable } from "./transport/mountable.js";
import { serveNodeRequest } from "./transport/node-listener.js";

export async function createEngine(options: BentoOptions): Promise<BentoEngine> {
  assertOptionsApply(
    options,
    [...RUNNER_OPTIONS, "host", "port", "env", "services"],
    "does not apply to createEngine(), which has no socket and runs no tests. Remove it.",
  );
  const engine = await openEngine(loadOptions(process.cwd(), options), { servesApp: true });
  const mountable: Mountable = {
    serveNode: (...request) => serveNodeRequest(engine, ...request),
    serveFetch: (...request) => serveFetchRequest(engine, ...request),
  };
  const stop = (): Promise<void> => engine.close();
  const created: BentoEngine = {
    clientConfig(endpoint) {
      const { accessKeyId, secretAccessKey } = defaultKey(engine.options, engine.scopes.resolve().store);
      const region = engine.options.region ?? DEFAULT_REGION;
      return { endpoint, region, credentials: { accessKeyId, secretAccessKey }, forcePathStyle: true };
    },
    async seed(source, seedOptions) {
      const { warnings } = await engine.command("seed", { source, options: seedOptions });
      for (const warning of warnings) console.warn(`[bento] ${warning}`);
    },
    reset: () => engine.command("reset", undefined),
    stop,
    [Symbol.asyncDispose]: stop,
  };
  return Object.defineProperty(created, MOUNTABLE, { value: mountable });
}
