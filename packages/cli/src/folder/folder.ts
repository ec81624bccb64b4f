import { setTimeout as sleep } from "node:timers/promises";
import {
  type CommandInput,
  type CommandName,
  type CommandOutput,
  commandWithProgress,
  hasCode,
  openEngine,
  type Progress,
} from "@bento/core/internal";
import { type FolderFlags, type FolderOptions, folderOptionsFrom } from "../flags.js";
import { S3 } from "../s3/client.js";
import { printWarning } from "../terminal/output.js";
import { findAddress, type OwnerAddress } from "./owner-address.js";
import { OwnerClient } from "./owner-client.js";
import { serveOwner } from "./owner-server.js";

/** Long enough for a server to finish starting, or for another short command to end. */
const LOCK_TIMEOUT = 30_000;
const RETRIES_BEFORE_NOTICE = 5;

/** A data folder, whether `bento serve` has it open or this process does. */
export interface Folder {
  readonly s3: S3;
  /** Input and output may travel as JSON. */
  command<K extends CommandName>(
    name: K,
    input: CommandInput<K>,
    onProgress?: (progress: Progress) => void,
  ): Promise<CommandOutput<K>>;
  close(): Promise<void>;
}

/** With no server running, `read` takes no lock and changes nothing, and `write` makes the folder if need be. */
export type Access = "read" | "write";

export async function withFolder<T>(
  flags: FolderFlags,
  access: Access,
  work: (folder: Folder) => Promise<T>,
): Promise<T> {
  const folder = await reach(folderOptionsFrom(flags), access);
  try {
    return await work(folder);
  } finally {
    await folder.close();
  }
}

async function reach(options: FolderOptions, access: Access): Promise<Folder> {
  const until = Date.now() + LOCK_TIMEOUT;
  for (let retries = 0; ; retries++) {
    const address = findAddress(options.dataDir);
    if (address) return served(address);
    try {
      return await opened(options, access);
    } catch (error) {
      if (!hasCode(error, "DataFolderLocked") || Date.now() > until) throw error;
      if (retries === RETRIES_BEFORE_NOTICE)
        printWarning(`Waiting for another process to finish with ${options.dataDir}.`);
      await sleep(100);
    }
  }
}

function served(address: OwnerAddress): Folder {
  const client = new OwnerClient(address);
  return {
    s3: new S3(client),
    command: (name, input, onProgress) => client.command(name, input, onProgress) as Promise<never>,
    close: async () => client.close(),
  };
}

async function opened(options: FolderOptions, access: Access): Promise<Folder> {
  const engine = await openEngine(
    { ...options, seed: undefined },
    { readOnly: access === "read", baseline: "none", warn: printWarning },
  );
  const server = await serveOwner(engine);
  const client = new OwnerClient(server.address);
  return {
    s3: new S3(client),
    command: (name, input, onProgress) => commandWithProgress(engine, name, input, onProgress),
    close: () => {
      client.close();
      server.close();
      return engine.close();
    },
  };
}
