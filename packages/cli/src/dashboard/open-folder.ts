import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  type Engine,
  FAILURE_FILE,
  listen,
  loadOptions,
  openEngine,
  readSavedFailure,
} from "@bento/core/internal";
import { folderToOpen } from "../folder/failures.js";
import { untilStopped } from "../terminal/exit.js";
import { print, printable } from "../terminal/output.js";
import { createDashboard } from "./dashboard.js";
import { href } from "./html.js";
import { newToken } from "./sessions.js";
import { signInByLink } from "./sign-in.js";
import type { ChangeKind } from "./visit.js";

export interface OpenOptions {
  /** What the user typed before the folder, for messages that say what to run next. */
  command: string;
  port?: number;
  config?: string;
}

/** Serves a saved failure, or any data folder, read-only until Ctrl-C. */
export async function openFolder(
  folder: string | undefined,
  { command, port, config }: OpenOptions,
): Promise<void> {
  const dataDir = folderToOpen(folder, command);
  const failure = existsSync(join(dataDir, FAILURE_FILE)) ? readSavedFailure(dataDir) : undefined;
  const options = loadOptions(process.cwd(), { dataDir, ...(config !== undefined && { config }) });
  const engine = await openEngine(options, { readOnly: true, baseline: failure ? "checkpoint" : "none" });
  try {
    const stopped = untilStopped();
    const changes = failure && (await changesByName(engine));
    const token = newToken();
    const dashboard = createDashboard({ engine, readOnly: true, failure, changes }, signInByLink(token));
    const listener = await listen(engine, {
      host: "127.0.0.1",
      port: port ?? 0,
      // The S3 routes stay off, since they would serve anyone without the link.
      intercept: (request, response) =>
        dashboard(request, response) || Boolean(response.writeHead(303, { location: href("") }).end()),
    });
    engine.onClose(listener.close);
    const url = listener.endpoint + href("login", { token });
    const name = printable(failure ? `"${failure.test}"` : dataDir);
    print({ url, test: failure?.test }, `${name} is open, read-only, at\n${url}\n\nPress Ctrl-C to stop.`);
    await stopped;
  } finally {
    await engine.close();
  }
}

async function changesByName(engine: Engine): Promise<Map<string, ChangeKind>> {
  const changes = await engine.command("changes", {});
  const kinds = Object.keys(changes) as ChangeKind[];
  return new Map(kinds.flatMap((kind) => changes[kind].map((name) => [name, kind] as const)));
}
