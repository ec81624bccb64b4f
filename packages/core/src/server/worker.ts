// The entry of the Worker that a server runs in. Compiling the server would be a third of its start.
import { fileURLToPath } from "node:url";
import { workerData } from "node:worker_threads";
import { reportLoadError } from "../rpc/thread/thread-port.js";
import { runCached } from "./code-cache.js";
import type { serveInWorker } from "./serve.js";

const SAVE_AFTER = 300;

try {
  const { exports, save } = runCached(fileURLToPath(new URL("internal.js", import.meta.url)));
  (exports as { serveInWorker: typeof serveInWorker }).serveInWorker();
  if (save) setTimeout(save, SAVE_AFTER).unref();
} catch (error) {
  reportLoadError(workerData, error);
}
