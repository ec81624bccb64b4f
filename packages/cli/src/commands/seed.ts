import { resolve } from "node:path";
import type { CommandInput } from "@bento/core/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type FolderFlags, folderOptionsFrom, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { UsageError } from "../terminal/exit.js";
import { print, printWarning } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";

type SeedFlags = FolderFlags & NonNullable<CommandInput<"seed">["options"]>;

export function addSeed(program: Command): void {
  withFolderFlags(
    program
      .command("seed")
      .description("load fixtures into the data folder, whole or not at all")
      .argument(
        "[file...]",
        "a manifest, a file of rows or documents, or a folder (default: the config's seed)",
      )
      .option("--bucket <name>", "the bucket that a folder becomes")
      .option("--index <name>", "the index that rows go to, as INDEX or VECTOR_BUCKET/INDEX")
      .option("--key <field>", "the field that holds each row's key")
      .option("--vector <field>", "the field that holds each row's vector")
      .option("--text <field>", "the field to embed")
      .option("--dimension <number>", "the dimension of a new index", parseDimension)
      .addOption(
        new Option("--metric <metric>", "the metric of a new index").choices(["cosine", "euclidean"]),
      ),
  ).action(seed);
}

async function seed(files: string[], flags: SeedFlags): Promise<void> {
  const { bucket, index, key, vector, text, dimension, metric } = flags;
  const given = Object.entries({ bucket, index, key, vector, text, dimension, metric }).filter(
    ([, value]) => value !== undefined,
  );
  if (files.length === 0) {
    if (given[0]) throw new UsageError(`--${given[0][0]} applies to a file. Name one: bento seed FILE`);
    return seedFromConfig(flags);
  }
  const input = {
    source: files.map((file) => resolve(file)),
    options: given.length > 0 ? Object.fromEntries(given) : undefined,
  };
  const { warnings } = await withFolder(flags, "write", (folder) =>
    withProgress((bar) => folder.command("seed", input, bar.update)),
  );
  for (const warning of warnings) printWarning(warning);
  print({ seeded: files }, `Seeded ${files.join(", ")}.`);
}

async function seedFromConfig(flags: FolderFlags): Promise<void> {
  const { seed: source } = folderOptionsFrom(flags);
  if (source === undefined)
    throw new UsageError("There is no config with a seed. Name a file: bento seed FILE");
  const { warnings } = await withFolder(flags, "write", (folder) =>
    withProgress((bar) => folder.command("seed.option", { source }, bar.update)),
  );
  for (const warning of warnings) printWarning(warning);
  print({ seeded: [] }, "Seeded the config's fixtures.");
}

function parseDimension(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}
