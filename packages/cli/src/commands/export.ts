import { relative, resolve } from "node:path";
import { counted } from "@bento/core/internal";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { print, printWarning } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";

export function addExport(program: Command): void {
  withFolderFlags(
    program
      .command("export")
      .description("write the buckets and indexes as fixtures that seed loads back")
      .argument("<dir>"),
  ).action(exportTo);
}

async function exportTo(dir: string, flags: FolderFlags): Promise<void> {
  const { warnings, ...written } = await withFolder(flags, "read", (folder) =>
    withProgress((bar) => folder.command("export", { dir: resolve(dir) }, bar.update)),
  );
  for (const warning of warnings) printWarning(warning);
  const { manifest, buckets, objects, indexes, vectors } = written;
  print(
    written,
    `Exported ${counted(objects, "object")} in ${counted(buckets, "bucket")} and ` +
      `${counted(vectors, "vector")} in ${counted(indexes, "index", "indexes")} to ${relative(".", manifest)}.\n` +
      "Users and access keys are never exported.",
  );
}
