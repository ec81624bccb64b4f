import { resolve } from "node:path";
import type { CommandInput } from "@bento/core/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { print, printWarning } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";

type SeedFlags = FolderFlags & NonNullable<CommandInput<"seed">["options"]>;

export function addSeed(program: Command): void {
  withFolderFlags(
    program
      .command("seed")
      .description("load fixtures into the data folder, whole or not at all")
      .argument("<file...>", "a manifest, a file of rows or documents, or a folder")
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

function parseDimension(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}
