import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isLockedBy, type Progress, removeWithRetry } from "@bento/core/internal";

export const TOKEN_HEADER = "x-bento-owner";
/** No bucket has this name. */
export const COMMAND_PATH = "/-/command";

/** How the other commands reach a running `bento serve`. */
export interface OwnerAddress {
  pid: number;
  port: number;
  token: string;
}

/** One line of the answer to a command. */
export type Reply = { progress: Progress } | { output: unknown } | { error: string; code?: string };

/** Writes the address to the data folder, readable only by its owner. Returns a function that removes it. */
export function publishAddress(dataDir: string, address: OwnerAddress): () => void {
  const remove = (): void => removeWithRetry(addressFile(dataDir), { force: true });
  // A file that is already there would keep its own mode.
  remove();
  writeFileSync(addressFile(dataDir), JSON.stringify(address), { flag: "wx", mode: 0o600 });
  // By then the folder may have been recreated, and the file may be another server's.
  return () => {
    if (findAddress(dataDir)?.token === address.token) remove();
  };
}

/** Undefined unless the server that left it still holds the folder: a dead one's port may be anyone's. */
export function findAddress(dataDir: string): OwnerAddress | undefined {
  try {
    const address: OwnerAddress = JSON.parse(readFileSync(addressFile(dataDir), "utf8"));
    return isLockedBy(dataDir, address.pid) ? address : undefined;
  } catch {
    return undefined;
  }
}

function addressFile(dataDir: string): string {
  return join(dataDir, "bento-server.json");
}
