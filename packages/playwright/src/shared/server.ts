// The first `webServer` entry of the shared mode: one server for the app and all the workers.
import { startHost } from "@bento/core/testing";
import { announce, OPTIONS_VARIABLE } from "./announcement.js";

async function serve(): Promise<void> {
  const options = JSON.parse(process.env[OPTIONS_VARIABLE] ?? "{}");
  const host = await startHost({ root: process.cwd(), options, shared: true });
  const stop = (): unknown => host.stop().finally(() => process.exit());
  // Reading keeps the process alive, and the pipe closes if Playwright dies.
  process.stdin.resume().once("close", stop);
  process.once("SIGTERM", stop).once("SIGINT", stop);
  console.log(announce(host));
}

serve().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
