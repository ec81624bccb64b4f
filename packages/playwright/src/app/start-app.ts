import { existsSync } from "node:fs";
import { get } from "node:http";
import { delimiter, dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bentoError } from "@bento/core/internal/plugins";
import type { BentoError } from "@bento/core/testing";
import { AppProcess } from "./app-process.js";
import { type AppOptions, checkAppOptions } from "./options.js";

const DEFAULT_TIMEOUT_MS = 60_000;
const POLL_MS = 20;
const PORT_ATTEMPTS = 3;
/** An app that listens on "localhost" may have taken either. */
const LOOPBACK = ["127.0.0.1", "[::1]"];
/** One of these may answer before it finds that another copy is running. */
const DEV_SERVER = /\b(dev|next)\b/;

const manyCopies = (workers: number): string =>
  `\nEach of the ${workers} workers starts its own copy, and a dev server such as \`next dev\` allows one per folder.\n` +
  "If that is the cause, build first and run `next start`, or share one app with sharedWebServer().";

export interface RunningApp {
  readonly url: string;
  /** Throws, with its output, if the app has died. After a failure it allows a moment for the news. */
  checkAlive(suspected: boolean): Promise<void>;
  /** A mark for `outputSince`. */
  printed(): number;
  outputSince(mark: number): string;
  stop(): Promise<void>;
}

/** Starts the app on a free port, and waits until it answers. Each of the run's `workers` does the same. */
export async function startApp(options: AppOptions, root: string, workers = 1): Promise<RunningApp> {
  checkAppOptions(options);
  const cwd = resolve(root, options.cwd ?? ".");
  if (!existsSync(cwd)) throw bentoError("BadOption", `use.app.cwd names ${cwd}, which does not exist.`);
  const hint = workers > 1 ? manyCopies(workers) : "";
  const { default: getPort } = await import("get-port");

  for (let attempt = 1; ; attempt++) {
    // Listening on every interface, even for a moment, makes the firewalls of Windows and macOS ask the user.
    const port = await getPort({ host: "127.0.0.1" });
    const app = new AppProcess(withPort(options.command, port), cwd, appEnv(options, cwd, port));
    const url = await waitForAnswer(app, port, options);
    if (url) return runningApp(app, url, options, DEV_SERVER.test(options.command) ? hint : "");

    const { ending } = app;
    await app.stop();
    // Another process may take a free port before the app has bound it.
    if (ending && attempt < PORT_ATTEMPTS && new RegExp(`EADDRINUSE.*${port}`).test(app.output)) continue;
    if (ending) throw appError(app, options, `${ending} before it answered on port ${port}.${hint}`);
    throw appError(
      app,
      options,
      `did not answer ${options.ready ? `${options.ready} with 2xx or 3xx ` : ""}on port ${port} ` +
        `within ${options.timeout ?? DEFAULT_TIMEOUT_MS} ms.\n` +
        "It must listen on the port in PORT, or take {port} in its command. If it is slow, raise use.app.timeout.",
    );
  }
}

function runningApp(app: AppProcess, url: string, options: AppOptions, hint: string): RunningApp {
  return {
    url,
    printed: () => app.printed,
    outputSince: (mark) => (mark < app.printed ? app.output.slice(mark - app.printed) : ""),
    stop: () => app.stop(),
    async checkAlive(suspected: boolean): Promise<void> {
      if (suspected || app.ending) await app.closedWithin();
      if (app.ending) throw appError(app, options, `${app.ending} while the tests were using it.${hint}`);
    },
  };
}

function appError({ output }: AppProcess, { command }: AppOptions, problem: string): BentoError {
  const printed = output.trim() ? `Its output:\n${output.trimEnd()}` : "It printed nothing.";
  return bentoError("AppFailed", `The app (${command}) ${problem}\n${printed}`);
}

function withPort(text: string, port: number): string {
  return text.replaceAll("{port}", String(port));
}

/** As under `npm run`, the project's own commands are on the path. */
function appEnv({ env = {} }: AppOptions, cwd: string, port: number): NodeJS.ProcessEnv {
  const bins = [];
  for (let folder = cwd; folder !== dirname(folder); folder = dirname(folder)) {
    bins.push(join(folder, "node_modules", ".bin"));
  }
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  return {
    ...process.env,
    [path]: [...bins, process.env[path]].join(delimiter),
    PORT: String(port),
    ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, withPort(value, port)])),
  };
}

/** The app's URL, or nothing if it ends or runs out of time first. */
async function waitForAnswer(
  app: AppProcess,
  port: number,
  { ready, timeout = DEFAULT_TIMEOUT_MS }: AppOptions,
): Promise<string | undefined> {
  const signal = AbortSignal.timeout(Math.min(Math.ceil(timeout), 2 ** 31 - 1));
  while (!app.ending && !signal.aborted) {
    for (const host of LOOPBACK) {
      const url = `http://${host}:${port}`;
      const status = await statusOf(url + (ready ?? "/"), signal);
      if (status && (!ready || status < 400)) return url;
    }
    await sleep(POLL_MS);
  }
  return undefined;
}

function statusOf(url: string, signal: AbortSignal): Promise<number | undefined> {
  return new Promise((resolve) => {
    get(url, { agent: false, signal }, (response) => {
      resolve(response.statusCode);
      response.destroy();
    }).on("error", () => resolve(undefined));
  });
}
