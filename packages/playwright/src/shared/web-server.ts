import { fileURLToPath } from "node:url";
import { bentoError } from "@bento/core/internal/plugins";
import type { BentoOptions } from "@bento/core/testing";
import type { PlaywrightTestConfig } from "@playwright/test";
import { checkWebServerWait } from "../playwright-version.js";
import { ANNOUNCEMENT, OPTIONS_VARIABLE } from "./announcement.js";

type WebServer = Exclude<NonNullable<PlaywrightTestConfig["webServer"]>, unknown[]>;

const bundled = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/**
 * For a Node app that `webServer` starts once for all workers. It puts one Bento server ahead of the
 * app, and has the app pass each test's scope on to it. `use.app` isolates more, so prefer that.
 *
 * @example
 * export default defineConfig({
 *   webServer: sharedWebServer({ command: "node server.js", port: 3000 }),
 *   use: { baseURL: "http://127.0.0.1:3000" },
 * });
 */
export function sharedWebServer(apps: WebServer | WebServer[], options: BentoOptions = {}): WebServer[] {
  checkWebServerWait();
  const bento: WebServer = {
    name: "Bento",
    command: `"${process.execPath}" "${bundled("shared-server.js")}"`,
    env: { [OPTIONS_VARIABLE]: JSON.stringify(options) },
    wait: { stdout: ANNOUNCEMENT },
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  };
  return [bento, ...[apps].flat().map(withPreload)];
}

function withPreload(app: WebServer): WebServer {
  if (typeof app?.command !== "string") {
    throw bentoError(
      "BadArgument",
      'sharedWebServer() takes a `webServer` entry, such as { command: "npm start", port: 3000 }.',
    );
  }
  if (app.reuseExistingServer) {
    throw bentoError(
      "BadOption",
      "An app that is running already knows nothing of Bento, and may write to real storage.\n" +
        "Remove `reuseExistingServer` from the entry given to sharedWebServer().",
    );
  }
  const inherited = app.env?.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? "";
  // Node reads quotes and backslashes in this variable as JSON writes them.
  const NODE_OPTIONS = `--require ${JSON.stringify(bundled("preload.js"))} ${inherited}`.trim();
  return { ...app, env: { ...app.env, NODE_OPTIONS } };
}
