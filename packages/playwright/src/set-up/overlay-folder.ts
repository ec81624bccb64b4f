import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newOverlayFolder } from "@bento/core/internal/plugins";

/** In the main process. The workers, and a shared server, inherit the variable. */
export function nameOverlayFolder(): void {
  const folder = newOverlayFolder();
  process.env.BENTO_OVERLAYS = folder;
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 2 }));
}

/** Where this run keeps what its set-up wrote. In UI mode the main process may never load this package. */
export function overlayFolder(): string {
  process.env.BENTO_OVERLAYS ||= join(tmpdir(), `bento-${process.ppid}-${process.ppid}-playwrightUI`);
  return process.env.BENTO_OVERLAYS;
}
