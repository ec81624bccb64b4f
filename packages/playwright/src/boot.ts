// Imported ahead of all else, so that the server's Worker boots while the rest loads.
import { bootServerThread } from "@bento/core/internal/boot";
import { inWorker } from "./in-worker.js";
import { sharedServer } from "./shared/announcement.js";

if (inWorker() && !sharedServer()) bootServerThread();
