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
  const engine = await openEngine(loadOptions(process.cwd(), options));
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
      for (const warning of warnings) console.warn(warning);
    },
    reset: () => engine.command("reset", undefined),
    stop,
    [Symbol.asyncDispose]: stop,
  };
  return Object.defineProperty(created, MOUNTABLE, { value: mountable });
}
