import { rmSync } from "node:fs";
import { tempFolderPath } from "@bento/core/internal/plugins";

/** In the main process. The workers, and a shared server, inherit the variable. */
export function nameOverlayFolder(): void {
  const folder = tempFolderPath();
  process.env.BENTO_OVERLAYS = folder;
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 2 }));
}

/** Where this run keeps what its set-up wrote. In UI mode the main process may never load this package. */
export function overlayFolder(): string {
  process.env.BENTO_OVERLAYS ||= tempFolderPath(process.ppid, "playwrightUI");
  return process.env.BENTO_OVERLAYS;
}
