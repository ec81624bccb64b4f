// `bento open` as a script of its own. The build puts it in @bento/core as dist/open.js, so it may
// import only what core depends on.

import { relative } from "node:path";
import { parseArgs } from "node:util";
import { reasonOf } from "@bento/core/internal";
import { openFolder } from "./dashboard/open-folder.js";
import { EXIT_FAILED, EXIT_USAGE, UsageError } from "./terminal/exit.js";
import { printError, useJson } from "./terminal/output.js";

const command = `${process.versions.pnp ? "yarn node" : "node"} ${relative(".", process.argv[1] ?? "")}`;
const USAGE = `Usage: ${command} [folder] [--port <port>] [--config <file>] [--json]`;

function readArguments(): { folder?: string; port?: number; config?: string; json?: boolean } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { port: { type: "string" }, config: { type: "string" }, json: { type: "boolean" } },
    });
    const { port = "0" } = values;
    if (positionals.length > 1) throw new Error("Give one folder.");
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new Error("--port takes a number from 0 to 65535.");
    return { ...values, port: Number(port), folder: positionals[0] };
  } catch (error) {
    throw new UsageError(`${reasonOf(error)}\n${USAGE}`);
  }
}

async function main(): Promise<void> {
  if (process.argv.includes("--help")) return console.log(USAGE);
  const { folder, json, ...flags } = readArguments();
  if (json) useJson();
  await openFolder(folder, { ...flags, command });
}

main().catch((error: unknown) => {
  printError(error);
  process.exitCode = error instanceof UsageError ? EXIT_USAGE : EXIT_FAILED;
});
