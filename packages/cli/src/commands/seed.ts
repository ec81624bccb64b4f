import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type CommandInput, commandWithProgress, openEngine } from "@bento/core/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type FolderFlags, folderOptionsFrom, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { UsageError } from "../terminal/exit.js";
import { print, printWarning } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { describePreview } from "../terminal/seed-preview.js";

type SeedOptions = NonNullable<CommandInput<"seed">["options"]>;
type SeedFlags = FolderFlags & SeedOptions & { dryRun?: boolean };

/** The flags that are seed options of the same name. */
const OPTIONS = [
  ...["bucket", "index", "key", "vector", "text", "omit", "exclude", "rows", "flatten"],
  ...["header", "delimiter", "decimal", "encoding", "join", "chunk", "nonFilterable", "dimension", "metric"],
] as (keyof SeedOptions)[];

export function addSeed(program: Command): void {
  withFolderFlags(
    program
      .command("seed")
      .description("load fixtures into the data folder, whole or not at all")
      .argument(
        "[file...]",
        "a manifest, a file of rows or documents, a folder or a glob (default: the config's seed)",
      )
      .option("--dry-run", "check the files and show how they are read, without storing anything")
      .option("--bucket <name>", "the bucket that a folder becomes")
      .option("--index <name>", "the index that rows go to, as INDEX or VECTOR_BUCKET/INDEX")
      .option("--key <field>", "the field that holds each row's key")
      .option("--no-key", "key the rows by position")
      .option("--vector <field>", "the field that holds each row's vector")
      .option("--no-vector", "take no field for the vector")
      .option("--text <field>", "the field to embed; may be repeated", collect)
      .option("--omit <field>", "a field to leave out of the metadata; may be repeated", collect)
      .option("--exclude <pattern>", "files to leave out of a folder or a glob; may be repeated", collect)
      .option("--rows <field>", "the list in a JSON object that holds the rows")
      .option("--no-rows", "take a JSON object for one row")
      .option("--flatten", "flatten nested objects without a warning")
      .option("--no-flatten", "store nested objects as JSON text")
      .option(
        "--header <line|names>",
        "the line of a CSV file's header, or names such as id,text if it has none",
        parseHeader,
      )
      .option("--no-header", "the CSV file has no header")
      .option("--delimiter <character>", "what separates the cells of a CSV file")
      .addOption(new Option("--decimal <sign>", "the decimal sign of a CSV file").choices([".", ","]))
      .option("--encoding <name>", "the encoding of a file that is not Unicode, such as windows-1252")
      .option("--join <file>", "a second file, with the rows' vectors", (file) => resolve(file))
      .option("--chunk <tokens>", "cut text into chunks of at most this many tokens", (text) => ({
        tokens: parseWhole(text),
      }))
      .option(
        "--non-filterable <field>",
        "a metadata key that cannot be filtered on; may be repeated",
        collect,
      )
      .option("--dimension <number>", "the dimension of a new index", parseWhole)
      .addOption(
        new Option("--metric <metric>", "the metric of a new index").choices(["cosine", "euclidean"]),
      ),
  ).action(seed);
}

async function seed(files: string[], flags: SeedFlags): Promise<void> {
  const given = OPTIONS.filter((name) => flags[name] !== undefined);
  if (files.length === 0 && given[0]) {
    const flag = given[0].replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    throw new UsageError(`--${flag} applies to a file. Name one: bento seed FILE`);
  }
  const source =
    files.length > 0
      ? files.map((file) => (file.includes("://") ? file : resolve(file)))
      : folderOptionsFrom(flags).seed;
  if (source === undefined)
    throw new UsageError("There is no config with a seed. Name a file: bento seed FILE");
  const options = given.length > 0 ? Object.fromEntries(given.map((name) => [name, flags[name]])) : undefined;
  if (flags.dryRun) return preview({ source, options }, flags);
  const { warnings } = await withFolder(flags, "write", (folder) =>
    withProgress((bar) =>
      files.length > 0
        ? folder.command("seed", { source, options }, bar.update)
        : folder.command("seed.option", { source }, bar.update),
    ),
  );
  for (const warning of warnings) printWarning(warning);
  print(
    { seeded: files },
    files.length > 0 ? `Seeded ${files.join(", ")}.` : "Seeded the config's fixtures.",
  );
}

async function preview(input: CommandInput<"seed.preview">, flags: FolderFlags): Promise<void> {
  const options = folderOptionsFrom(flags);
  const { warnings, ...found } = await withProgress(async (bar) => {
    // What the folder holds matters, since an index that exists keeps its settings.
    if (existsSync(options.dataDir))
      return withFolder(flags, "read", (folder) => folder.command("seed.preview", input, bar.update));
    const engine = await openEngine(
      { ...options, dataDir: undefined, seed: undefined },
      { baseline: "none", warn: printWarning },
    );
    return commandWithProgress(engine, "seed.preview", input, bar.update).finally(() => engine.close());
  });
  for (const warning of warnings) printWarning(warning);
  print(found, describePreview(found));
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parseHeader(text: string): number | string[] {
  return /^\d+$/.test(text) ? Number(text) : text.split(",");
}

function parseWhole(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}
