// What a server's Worker runs.
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import type { ResolvedOptions } from "../api/options.js";
import type { Engine } from "../engine/engine.js";
import { openEngine } from "../engine/open-engine.js";
import { loadOptions } from "../fixtures/load-options.js";
import { removeTempFolders } from "../persistence/temp-folders.js";
import type { Notice, OwnerRequest, Request, ServerSettings, Started } from "../rpc/messages.js";
import { answerRequests, NOTICE, type ThreadData } from "../rpc/thread/thread-port.js";
import { isRunning } from "../support/processes.js";
import { type Listener, listen } from "./listen.js";
import { BaselineRecorder } from "./recovery/record.js";
import { replayScopes } from "./recovery/replay.js";
import { forRunner } from "./runner-options.js";

const PORT_RETRIES = 200;

let engine: Engine;
let recorder: BaselineRecorder | undefined;
let broken: Map<string, Error> | undefined;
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
      return await listen(engine, { ...engine.options, intercept: recorder?.intercept });
    } catch (error) {
      if (left === 0) throw error;
      await sleep(50);
    }
  }
}

function notify(notice: Notice): void {
  (workerData as ThreadData).port.postMessage({ id: NOTICE, output: notice });
}

async function start(settings: ServerSettings): Promise<Started> {
  const { runner, replaces } = settings;
  removeTempFolders((pid) => !isRunning(pid));
  engine = await openEngine(optionsOf(settings), {
    servesApp: true,
    anyRequestTime: runner !== undefined,
    onTempFolder: (tempFolder) => notify({ tempFolder }),
    ...((replaces || runner?.leader === false) && { warn: () => undefined }),
  });
  try {
    recorder = runner && new BaselineRecorder(engine, notify);
    engine.onClose((await listenWhenFree(replaces ? PORT_RETRIES : 0)).close);
    const connection = await engine.command("connection", undefined);
    if (replaces) broken = await replayScopes(engine, replaces.scopes);
    return { options: engine.options, connection };
  } catch (error) {
    await engine.close();
    throw error;
  }
}

async function run(request: Request): Promise<unknown> {
  const { name, input, scope: exact, within } = request;
  // The runner's own commands are no calls of the user's.
  const call = /^(?:scope|events|failure)\./.test(name)
    ? undefined
    : (): string => `A call on the handle (${name})`;
  const scope = exact === undefined ? engine.scopes.resolve(within, call) : engine.scopes.get(exact, call);
  const { id } = scope.description;
  if (name === "scope.open" && broken?.has(id)) throw broken.get(id);
  const output = await engine.command(name, input, exact ?? id);
  recorder?.command(scope, request);
  return output;
}

export function serveInWorker(): void {
  answerRequests<OwnerRequest>(workerData, async (request) => {
    if (request.name === "start") {
      starting = start(request.input);
      return starting;
    }
    await starting;
    return request.name === "stop" ? engine.close() : run(request);
  });
}
