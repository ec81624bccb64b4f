// Sees that child processes and worker threads reach Bento: with the hook if they run Node, and with
// endpoint variables if they do not.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import workerThreads, { type WorkerOptions } from "node:worker_threads";
import { patch } from "../traffic/outgoing.js";
import { HOOK_VARIABLE, hookSettingsIn, swapVariables } from "./hook-variables.js";
import { withStsEndpoint } from "./sts-endpoint.js";

type Start = (...args: unknown[]) => unknown;
type Rewrite = (environment: NodeJS.ProcessEnv, args: string[]) => NodeJS.ProcessEnv;

export function reachChildren(): void {
  const patched = [patchWorker(), patchChildProcess()];
  if (patched.includes(true)) syncBuiltinESMExports();
}

/** A Worker reads `NODE_OPTIONS` again only if it is given `env` or `execArgv`. */
function patchWorker(): boolean {
  const rereading = (options: WorkerOptions = {}): WorkerOptions => {
    if (!process.env[HOOK_VARIABLE]) return options;
    if (typeof options.env !== "symbol")
      return { ...options, env: { ...withEndpoints(options.env ?? process.env) } };
    if (options.execArgv) return options;
    // A Worker that is given its flags rejects those of V8.
    return {
      ...options,
      execArgv: process.execArgv.filter((flag) => !/^--(?:max|expose|stack)[-_]/.test(flag)),
    };
  };
  return patch<Start>(
    workerThreads,
    "Worker",
    (Worker) =>
      new Proxy(Worker, {
        construct: (target, [file, options], newTarget) =>
          Reflect.construct(target, [file, rereading(options)], newTarget),
      }),
  );
}

/** A child that runs Node swaps these back as its hook loads. */
function withEndpoints(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const settings = hookSettingsIn(environment);
  if (!settings?.withoutHook && !settings?.stsByHook) return environment;
  const copy = { ...environment };
  swapVariables(copy, settings.withHook, settings.withoutHook);
  // An empty path is no file to Python's SDK, while none at all is the default file.
  if (copy.AWS_CONFIG_FILE === "") delete copy.AWS_CONFIG_FILE;
  return settings.stsByHook ? withStsEndpoint(copy, settings.endpoint) : copy;
}

function patchChildProcess(): boolean {
  const sync = ["spawnSync", "execSync", "execFileSync"].map((name) =>
    patch<Start>(childProcess, name, (start) => (file, ...rest) => {
      const at = Array.isArray(rest[0]) || (rest[0] == null && rest.length > 1) ? 1 : 0;
      const options = rest[at] as { env?: NodeJS.ProcessEnv } | undefined;
      const given = options?.env ?? process.env;
      const env = withEndpoints(given);
      if (env !== given) rest[at] = { ...options, env };
      return start(file, ...rest);
    }),
  );
  if (sync.includes(true)) onSpawn(withEndpoints);
  return sync.includes(true);
}

/** Lets `rewrite` change the environment of each child that is started without blocking. Returns a cleanup function. */
export function onSpawn(
  rewrite: Rewrite,
  onStarted?: (child: childProcess.ChildProcess, args: string[]) => void,
): () => void {
  // spawn, exec, execFile and fork all end here.
  const prototype = childProcess.ChildProcess.prototype as unknown as { spawn: Start };
  const { spawn } = prototype;
  let isActive = true;
  prototype.spawn = function (this: childProcess.ChildProcess, given: unknown): unknown {
    const options = given as { envPairs?: string[]; args?: string[] };
    const { envPairs, args = [] } = options;
    if (!isActive || !envPairs) return spawn.call(this, options);
    // On Windows a name may start with "=".
    const pairs = envPairs.map((pair) => [
      pair.slice(0, pair.indexOf("=", 1)),
      pair.slice(pair.indexOf("=", 1) + 1),
    ]);
    const rewritten = Object.entries(rewrite(Object.fromEntries(pairs), args)).filter(
      ([, value]) => value !== undefined,
    );
    onStarted?.(this, args);
    return spawn.call(this, { ...options, envPairs: rewritten.map(([name, value]) => `${name}=${value}`) });
  };
  return () => {
    isActive = false;
  };
}
