import { type Engine, listen, reasonOf } from "@bento/core/internal";
import type { Command } from "commander";
import { createDashboard } from "../dashboard/dashboard.js";
import { signInByPassword } from "../dashboard/sign-in.js";
import { environmentFor } from "../environment.js";
import {
  type FolderFlags,
  type FolderOptions,
  folderOptionsFrom,
  parsePort,
  withFolderFlags,
  withSeedFlag,
} from "../flags.js";
import { publishAddress } from "../folder/owner-address.js";
import { serveOwner } from "../folder/owner-server.js";
import { startEngine } from "../start-engine.js";
import { untilStopped } from "../terminal/exit.js";
import { exportLine, unsetLine } from "../terminal/format.js";
import { print, printWarning } from "../terminal/output.js";

const DEFAULT_PORT = 9000;
const FIRST_USER = "admin";
const LIFECYCLE_INTERVAL = 60_000;

interface ServeFlags extends FolderFlags {
  host?: string;
  port?: number;
  seed?: string[];
  dashboard: boolean;
}

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("run a server that keeps its data, with a dashboard")
    .option("--host <host>", "the address to listen on (default: 127.0.0.1)")
    .option("--port <port>", `the port (default: ${DEFAULT_PORT}, or a free one if that is taken)`, parsePort)
    .option("--no-dashboard", "serve no dashboard, and make no user for it");
  withFolderFlags(withSeedFlag(command, "fixtures for a data folder that has no data yet")).action(serve);
}

async function serve(flags: ServeFlags): Promise<void> {
  const options = folderOptionsFrom(flags, { host: flags.host, port: flags.port, seed: flags.seed });
  const engine = await startEngine(options);
  try {
    const stopped = untilStopped();
    await applyLifecycle(engine);
    const ticking = setInterval(applyLifecycle, LIFECYCLE_INTERVAL, engine);
    engine.onClose(() => clearInterval(ticking));
    // Before the port opens, since a server with no key accepts any request.
    const hasKey = await ensureKey(engine);
    const port = flags.port ?? (options.port || (await defaultPort(options.host)));
    const intercept = flags.dashboard
      ? createDashboard({ engine, readOnly: false }, signInByPassword(engine))
      : undefined;
    const listener = await listen(engine, { host: options.host, port, intercept });
    engine.onClose(listener.close);
    const owner = await serveOwner(engine);
    engine.onClose(owner.close);
    engine.onClose(publishAddress(options.dataDir, owner.address));
    await announce(engine, options, hasKey, flags.dashboard);
    await stopped;
  } finally {
    await engine.close();
  }
}

async function applyLifecycle(engine: Engine): Promise<void> {
  try {
    await engine.command("clock.tick", undefined);
  } catch (error) {
    printWarning(`Lifecycle rules were not applied this time: ${reasonOf(error)}`);
  }
}

async function defaultPort(host: string): Promise<number> {
  const { default: getPort } = await import("get-port");
  // A host that cannot be listened on is for `listen` to explain.
  return getPort({ host, port: DEFAULT_PORT }).catch(() => DEFAULT_PORT);
}

/** Makes a key on first start. False if there are keys, but all revoked. */
async function ensureKey(engine: Engine): Promise<boolean> {
  if (engine.options.credentials) return true;
  const keys = await engine.command("key.list", undefined);
  if (keys.length > 0) return keys.some((key) => key.revokedAt === undefined);
  await engine.command("key.create", {});
  return true;
}

async function announce(
  engine: Engine,
  options: FolderOptions,
  hasKey: boolean,
  hasDashboard: boolean,
): Promise<void> {
  const connection = await engine.command("connection", undefined);
  const { endpoint } = connection;
  const { set: env, unset } = hasKey ? environmentFor(options, connection) : { set: {}, unset: [] };
  // Last of all, so that no failure to start can lose the password.
  const isFirstStart = hasDashboard && (await engine.command("user.list", undefined)).length === 0;
  const user = isFirstStart ? await engine.command("user.create", { name: FIRST_USER }) : undefined;
  const dashboard = hasDashboard
    ? { url: `${endpoint}/ui`, user: user?.name, password: user?.password }
    : undefined;
  const lines = [
    `Endpoint   ${endpoint}`,
    `Data       ${options.dataDir}`,
    ...(dashboard ? [`Dashboard  ${dashboard.url}`] : []),
    ...(user
      ? [`           Sign in as ${user.name} with the password ${user.password} (shown only this once).`]
      : []),
    "",
    ...Object.entries(env).map(([name, value]) => exportLine(name, value)),
    ...unset.map(unsetLine),
    "",
    "Press Ctrl-C to stop.",
  ];
  if (!hasKey) printWarning('Every access key is revoked. Make one with "bento key create".');
  print({ endpoint, dataDir: options.dataDir, dashboard, env, unset }, lines.join("\n"));
}
