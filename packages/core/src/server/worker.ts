// The entry of the Worker that a server runs in. Compiling the server would be a third of its start.
import { fileURLToPath } from "node:url";
import { runCached } from "../support/code-cache.js";

const SAVE_AFTER = 300;

const save = runCached(fileURLToPath(new URL("serve.js", import.meta.url)));
if (save) setTimeout(save, SAVE_AFTER).unref();
