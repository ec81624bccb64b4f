import { createInterface } from "node:readline/promises";
import { isatty } from "node:tty";
import { bentoError } from "@bento/core/internal";
import type { Command } from "commander";
import { UsageError } from "./exit.js";
import { printable } from "./output.js";

export interface ForceFlags {
  force?: boolean;
}

export function withForceFlag(command: Command): Command {
  return command.option("-f, --force", "delete without asking");
}

/** Throws unless the user agrees to delete `what`, such as "3 objects under s3://photos/". */
export async function confirmDeletion(what: string, { force }: ForceFlags): Promise<void> {
  if (force) return;
  if (!isatty(0))
    throw new UsageError(`This would delete ${what}, and there is no terminal to ask at. Add --force.`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-C and Ctrl-D close it with no answer.
  const closed = new Promise<string>((resolve) => terminal.once("close", () => resolve("")));
  const asked = terminal.question(`Delete ${printable(what)}? [y/N] `).catch(() => "");
  const answer = await Promise.race([asked, closed]);
  terminal.close();
  if (!/^y(?:es)?$/i.test(answer.trim())) throw bentoError("Cancelled", "Nothing was deleted.");
}
