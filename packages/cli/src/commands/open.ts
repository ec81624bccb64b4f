import type { Command } from "commander";
import { openFolder } from "../dashboard/open-folder.js";
import { type ConfigFlags, parsePort, withConfigFlag } from "../flags.js";

export function addOpen(program: Command): void {
  const command = program
    .command("open")
    .description("show why a test failed, with its requests and changes, in a read-only dashboard")
    .argument("[folder]", "the folder that the test printed, or any data folder (default: the one failure)")
    .option("--port <port>", "the port (default: a free one)", parsePort);
  withConfigFlag(command).action((folder: string | undefined, flags: ConfigFlags & { port?: number }) =>
    openFolder(folder, { ...flags, command: "bento open" }),
  );
}
