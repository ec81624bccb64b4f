import { counted } from "@bento/core/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { confirmDeletion, type ForceFlags, withForceFlag } from "../terminal/confirm.js";
import { print, printList } from "../terminal/output.js";

interface CreateFlags extends FolderFlags {
  dimension?: number;
  metric?: "cosine" | "euclidean";
  nonFilterable?: string[];
}

export function addIndex(program: Command): void {
  const index = program.command("index").description("list, create and delete vector indexes");
  withFolderFlags(index.command("list").description("list the indexes of every vector bucket")).action(list);
  withFolderFlags(
    index
      .command("create")
      .description("make an index, and its vector bucket if need be")
      .argument("<name>", "VECTOR_BUCKET/INDEX")
      .option("--dimension <number>", "the length of its vectors (default: 1024)", parseDimension)
      .addOption(
        new Option("--metric <metric>", "how distance is measured (default: cosine)").choices([
          "cosine",
          "euclidean",
        ]),
      )
      .option(
        "--non-filterable <key,...>",
        "metadata that is stored but cannot be filtered on",
        (text, earlier: string[] = []) => [...earlier, ...text.split(",")],
      ),
  ).action(create);
  withFolderFlags(
    withForceFlag(
      index
        .command("delete")
        .description("delete an index; it asks first if it has vectors")
        .argument("<name>"),
    ),
  ).action(remove);
}

function parseDimension(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

async function create(name: string, flags: CreateFlags): Promise<void> {
  const { dimension, metric, nonFilterable } = flags;
  const made = await withFolder(flags, "write", (folder) =>
    folder.command("index.create", { name, options: { dimension, metric, nonFilterable } }),
  );
  print(
    made,
    `The index ${made.vectorBucket}/${made.name} has ${counted(made.dimension, "dimension")} and the metric ${made.metric}.`,
  );
}

async function remove(index: string, flags: FolderFlags & ForceFlags): Promise<void> {
  await withFolder(flags, "write", async (folder) => {
    const { vectorBucket, name, count } = await folder.command("index.stat", { index });
    const id = `${vectorBucket}/${name}`;
    if (count > 0) await confirmDeletion(`the index ${id} with ${counted(count, "vector")}`, flags);
    await folder.command("index.drop", { index: id });
    print({ vectorBucket, name, deleted: true }, `Deleted the index ${id}.`);
  });
}

async function list(flags: FolderFlags): Promise<void> {
  const indexes = await withFolder(flags, "read", async (folder) => {
    const names = await folder.command("index.names", {});
    return Promise.all(names.map((index) => folder.command("index.stat", { index })));
  });
  printList(
    indexes,
    ["INDEX", "VECTORS", "DIMENSION", "METRIC"],
    ({ vectorBucket, name, count, dimension, metric }) => [
      `${vectorBucket}/${name}`,
      `${count}`,
      `${dimension}`,
      metric,
    ],
    'No indexes. Load some with "bento seed".',
  );
}
