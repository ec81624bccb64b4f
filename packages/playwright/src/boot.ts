// Imported ahead of all else, so that the server's Worker boots while the rest loads.
import { bootServerThread } from "@bento/core/internal/boot";
import { inWorker } from "./in-worker.js";
import { overlayFolder } from "./set-up/overlay-folder.js";
import { sharedServer } from "./shared/announcement.js";

if (inWorker()) overlayFolder();
if (inWorker() && !sharedServer()) bootServerThread();
