import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBucket } from "./commands/bucket.js";
import { addCat } from "./commands/cat.js";
import { addCp, addMv } from "./commands/copy.js";
import { addExport } from "./commands/export.js";
import { addKey } from "./commands/key.js";
import { addLs } from "./commands/ls.js";
import { addOpen } from "./commands/open.js";
import { addPresign } from "./commands/presign.js";
import { addQuery } from "./commands/query.js";
import { addRm } from "./commands/rm.js";
import { addRun } from "./commands/run.js";
import { addSeed } from "./commands/seed.js";
import { addServe } from "./commands/serve.js";
import { addStat } from "./commands/stat.js";
import { addUser } from "./commands/user.js";
import { addIndex } from "./commands/vector-index.js";
import { addVerify } from "./commands/verify.js";
import { UsageError } from "./terminal/exit.js";
import { printError, useJson } from "./terminal/output.js";

/** In the order that `--help` lists them. */
const COMMANDS: ((program: Command) => void)[] = [
  addServe,
  addOpen,
  addRun,
  addSeed,
  addExport,
  addVerify,
  addBucket,
  addIndex,
  addLs,
  addCat,
  addStat,
  addPresign,
  addCp,
  addMv,
  addRm,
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
  explainEarlyFlags(program);
  return program;
}

function addJsonFlag(command: Command): void {
  command.option("--json", "print JSON, one value a line").on("option:json", useJson);
  for (const subcommand of command.commands) addJsonFlag(subcommand);
}

/** So many commands share these flags that they are taken for global ones. */
function explainEarlyFlags(command: Command): void {
  if (command.commands.length === 0) return;
  for (const name of ["data-dir", "root-dir", "config"]) {
    command.addOption(new Option(`--${name} <path>`).hideHelp()).on(`option:${name}`, () => {
      throw new UsageError(`--${name} goes after the command, as in: bento bucket list --${name} PATH`);
    });
  }
  for (const subcommand of command.commands) explainEarlyFlags(subcommand);
}
