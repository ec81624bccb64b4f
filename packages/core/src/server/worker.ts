// The entry of the Worker that a server runs in.
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import type { ResolvedOptions } from "../api/options.js";
import type { Engine } from "../engine/engine.js";
import { openEngine } from "../engine/open-engine.js";
import { loadOptions } from "../fixtures/load-options.js";
import { answerRequests } from "../support/thread-port.js";
import { type Listener, listen } from "./listen.js";
import type { OwnerRequest, ServerSettings, Started } from "./messages.js";
import { forRunner } from "./runner-options.js";

const PORT_RETRIES = 200;

let engine: Engine;
let starting: Promise<Started> | undefined;

function optionsOf({ root, overrides, runner, replaces }: ServerSettings): ResolvedOptions {
  if (replaces) return { ...replaces.options, port: replaces.port };
  const options = loadOptions(root, overrides, runner);
  return runner ? forRunner(options, overrides) : options;
}

/** The thread of a lost server frees its port a moment after it is told to end. */
async function listenWhenFree(retries: number): Promise<Listener> {
  for (let left = retries; ; left--) {
    try {
      return await listen(engine, engine.options);
    } catch (error) {
      if (left === 0) throw error;
      await sleep(50);
    }
  }
}

async function start(settings: ServerSettings): Promise<Started> {
  const { runner, replaces } = settings;
  engine = await openEngine(optionsOf(settings), { anyRequestTime: runner !== undefined });
  try {
    const listener = await listenWhenFree(replaces ? PORT_RETRIES : 0);
    engine.onClose(listener.close);
    const connection = await engine.command("connection", undefined);
    for (const { parent, description } of replaces?.scopes ?? []) {
      await engine.command("scope.open", description, parent);
    }
    return { options: engine.options, connection };
  } catch (error) {
    await engine.close();
    throw error;
  }
}

answerRequests<OwnerRequest>(workerData, async (request) => {
  if (request.name === "start") {
    starting = start(request.input);
    return starting;
  }
  await starting;
  if (request.name === "stop") return engine.close();
  const { name, input, scope, within } = request;
  return engine.command(name, input, scope ?? engine.scopes.resolve(within).description.id);
});
