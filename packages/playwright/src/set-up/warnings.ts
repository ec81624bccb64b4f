import { isPluginFile, warnOfUnservedSetUp } from "@bento/core/internal/plugins";
import type { WorkerInfo } from "@playwright/test";
import { rootOf } from "../session.js";
import { sharedServer } from "../shared/announcement.js";
import { listsOf } from "./config-lists.js";

/** What to say of a `webServer` that knows nothing of Bento, unless Bento starts the app in another way. */
export function plainWebServerWarning({ config, project }: WorkerInfo): string | undefined {
  if (sharedServer() || (project.use as { app?: unknown }).app) return undefined;
  const plain = listsOf(config).webServers.find(({ env }) => !env?.BENTO_IGNORE);
  if (!plain) return undefined;
  return (
    `[bento] The webServer "${plain.command}" starts before Bento, so its S3 calls go wherever your own keys and endpoint lead.\n` +
    "Move it to use.app, which starts one for each worker, or wrap it in sharedWebServer(). " +
    'If it makes no S3 calls, give it env: { BENTO_IGNORE: "1" }.'
  );
}

/** Once a run, names the code that Bento does not reach. */
export function warnOfUnservedCode(info: WorkerInfo): void {
  if (info.workerIndex !== 0) return;
  const warning = plainWebServerWarning(info);
  if (warning) process.stderr.write(`${warning}\n`);
  const { globalSetups, globalTeardowns } = listsOf(info.config);
  const at = globalSetups.findIndex(isPluginFile);
  warnOfUnservedSetUp(
    at < 0 ? [...globalSetups, ...globalTeardowns] : globalSetups.slice(0, at),
    rootOf(info),
    'To have Bento serve it, start the globalSetup list with "@bento/playwright".',
  );
}
