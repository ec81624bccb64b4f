import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { UsageError } from "../terminal/exit.js";
import { isJson, jsonOf, print, printList, printWarning } from "../terminal/output.js";

const WIDEST_CELL = 80;
const EXAMPLE = `
Example:
  bento query "SELECT title, distance FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5"`;

type Explanation = { command?: string; request: object; note?: string };

export function addQuery(program: Command): void {
  withFolderFlags(
    program
      .command("query")
      .description("search an index in SQL")
      .argument("<statement>", "SELECT, EXPLAIN SELECT, SHOW INDEXES or DESCRIBE")
      .allowExcessArguments()
      // A statement may start with a comment, which looks like an option.
      .allowUnknownOption()
      .addHelpText("after", EXAMPLE),
  ).action(query);
}

async function query(statement: string, flags: FolderFlags, { args }: Command): Promise<void> {
  const flag = args.find((arg) => /^-\S+$/.test(arg));
  if (flag) throw new UsageError(`unknown option '${flag}'`);
  if (args.length > 1) throw new UsageError(`Put the whole statement in double quotes.${EXAMPLE}`);
  const {
    columns,
    rows,
    warnings = [],
    isExplanation,
  } = await withFolder(flags, "read", (folder) => folder.command("sql", { statement }));
  for (const warning of warnings) printWarning(warning);
  if (isExplanation && !isJson()) return printRequest(rows[0] as Explanation);
  printList(rows, columns, (row) => columns.map((column) => cell(column, row[column])), "No rows.");
}

/** Ready to paste: the floats stay on one line, and the note goes to standard error. */
function printRequest({ command, request, note }: Explanation): void {
  if (command) printWarning(`There is no search, so this is a request for ${command}.`);
  const floats = /(?<="float32": \[)[^\]]*/;
  print(
    request,
    jsonOf(request, 2).replace(floats, (list) => list.replace(/\s/g, "")),
  );
  if (note) printWarning(note);
}

function cell(column: string, value: unknown): string {
  if (value === null) return "";
  if (column === "distance" && typeof value === "number") return value.toFixed(4);
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text;
}
