import { isMainThread } from "node:worker_threads";
import { removeTempFolders } from "../../persistence/temp-folders.js";
import { processState } from "../../support/process-state.js";

/** A Worker gets no chance to tidy up when its process exits. Other threads leave this to the next run. */
export function removeTempFoldersAtExit(): void {
  if (!isMainThread) return;
  processState("tempFolders", () =>
    process.on("exit", () => removeTempFolders((pid) => pid === process.pid)),
  );
}
