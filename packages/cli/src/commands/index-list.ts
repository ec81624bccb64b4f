import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { printList } from "../terminal/output.js";

export function addIndex(program: Command): void {
  const index = program.command("index").description("list vector indexes");
  withFolderFlags(index.command("list").description("list the indexes of every vector bucket")).action(list);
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
