import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBucket } from "./commands/bucket.js";
import { addCat } from "./commands/cat.js";
import { addCp, addMv } from "./commands/copy.js";
import { addExport } from "./commands/export.js";
import { addIndex } from "./commands/index-list.js";
import { addKey } from "./commands/key.js";
import { addLs } from "./commands/ls.js";
import { addOpen } from "./commands/open.js";
import { addQuery } from "./commands/query.js";
import { addRun } from "./commands/run.js";
import { addSeed } from "./commands/seed.js";
import { addServe } from "./commands/serve.js";
import { addUser } from "./commands/user.js";
import { printError, useJson } from "./terminal/output.js";

/** In the order that `--help` lists them. */
const COMMANDS: ((program: Command) => void)[] = [
  addServe,
  addOpen,
  addRun,
  addSeed,
  addExport,
  addBucket,
  addIndex,
  addLs,
  addCat,
  addCp,
  addMv,
  addQuery,
  addUser,
  addKey,
];

export function createProgram(): Command {
  const program = new Command("bento")
    .description("Amazon S3 and S3 Vectors on a local port, for development and tests.")
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => printError(text.replace(/^error: /, "").trimEnd()) });
  for (const add of COMMANDS) add(program);
  addJsonFlag(program);
  return program;
}

function addJsonFlag(command: Command): void {
  command.option("--json", "print JSON, one value a line").on("option:json", useJson);
  for (const subcommand of command.commands) addJsonFlag(subcommand);
}
