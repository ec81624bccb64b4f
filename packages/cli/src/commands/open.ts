import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Engine, FAILURE_FILE, listen, openEngine, readSavedFailure } from "@bento/core/internal";
import type { Command } from "commander";
import { createDashboard } from "../dashboard/dashboard.js";
import { href } from "../dashboard/html.js";
import { newToken } from "../dashboard/sessions.js";
import { signInByLink } from "../dashboard/sign-in.js";
import type { ChangeKind } from "../dashboard/visit.js";
import { type ConfigFlags, optionsFrom, parsePort, withConfigFlag } from "../flags.js";
import { folderToOpen } from "../folder/failures.js";
import { untilStopped } from "../terminal/exit.js";
import { print } from "../terminal/output.js";

export function addOpen(program: Command): void {
  const command = program
    .command("open")
    .description("show a failed test's saved state in the dashboard, read-only")
    .argument("[folder]", "the folder that the test printed, or any data folder (default: the one failure)")
    .option("--port <port>", "the port (default: a free one)", parsePort);
  withConfigFlag(command).action(open);
}

async function open(folder: string | undefined, flags: ConfigFlags & { port?: number }): Promise<void> {
  const dataDir = folderToOpen(folder);
  const failure = existsSync(join(dataDir, FAILURE_FILE)) ? readSavedFailure(dataDir) : undefined;
  const engine = await openEngine(optionsFrom(flags, { dataDir }), {
    readOnly: true,
    baseline: failure ? "checkpoint" : "none",
  });
  try {
    const stopped = untilStopped();
    const changes = failure && (await changesByName(engine));
    const token = newToken();
    const dashboard = createDashboard({ engine, readOnly: true, failure, changes }, signInByLink(token));
    const listener = await listen(engine, {
      host: "127.0.0.1",
      port: flags.port ?? 0,
      // The S3 routes stay shut, since they would let in anyone without the link.
      intercept: (request, response) =>
        dashboard(request, response) || Boolean(response.writeHead(303, { location: href("") }).end()),
    });
    engine.onClose(listener.close);
    const url = listener.endpoint + href("login", { token });
    print(
      { url, test: failure?.test },
      `${failure ? `"${failure.test}"` : dataDir} is open, read-only, at\n${url}\n\nPress Ctrl-C to stop.`,
    );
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
