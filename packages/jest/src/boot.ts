// Imported ahead of all else, so that the server's Worker boots while Jest loads.
import path from "node:path";
import { bootServerThread } from "@bento/core/internal/boot";

// Not from a config file, and not inside a sandbox, where Node's own modules are of another realm.
if (process.env.JEST_WORKER_ID !== undefined && path instanceof Object) bootServerThread();
