// The entry of the Worker that a server runs in.
import { workerData } from "node:worker_threads";
import type { Engine } from "../engine/engine.js";
import { openEngine } from "../engine/open-engine.js";
import { loadOptions } from "../fixtures/load-options.js";
import { answerRequests } from "../support/thread-port.js";
import { listen } from "./listen.js";
import type { OwnerRequest, ServerSettings, Started } from "./messages.js";

let engine: Engine;

async function start({ root, overrides, underRunner }: ServerSettings): Promise<Started> {
  const options = loadOptions(root, overrides);
  engine = await openEngine(options, { anyRequestTime: underRunner });
  try {
    engine.onClose((await listen(engine, options)).close);
    return { options, connection: await engine.command("connection", undefined) };
  } catch (error) {
    await engine.close();
    throw error;
  }
}

answerRequests<OwnerRequest>(workerData, (request) => {
  if (request.name === "start") return start(request.input);
  if (request.name === "stop") return engine.close();
  return engine.command(request.name, request.input, request.scope);
});
