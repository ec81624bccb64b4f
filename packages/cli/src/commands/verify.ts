import { counted } from "@bento/core/internal";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { print, printable } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";

export function addVerify(program: Command): void {
  withFolderFlags(
    program.command("verify").description("check every stored body against its checksum"),
  ).action(verify);
}

async function verify(flags: FolderFlags): Promise<void> {
  const result = await withFolder(flags, "read", (folder) =>
    withProgress((bar) => folder.command("verify", undefined, bar.update)),
  );
  const { bodies, unchecked, problems, setAside } = result;
  const lines = [
    ...problems.map(({ problem, path, versionId, partNumber }) => {
      const which = versionId
        ? ` (version ${versionId})`
        : partNumber
          ? ` (part ${partNumber} of an unfinished upload)`
          : "";
      return `${problem}  ${printable(`s3://${path}`)}${which}`;
    }),
    ...setAside.map((path) => `set aside  ${path}`),
    `Checked ${counted(bodies, "body", "bodies")}: ${problems.length === 0 ? "all are whole" : `${problems.length} damaged or missing`}.`,
    ...(unchecked > 0 ? [`Of those, ${unchecked} had no checksum, so only the length was checked.`] : []),
    ...(problems.length > 0 ? ["Restore the data folder from a backup, or write those objects again."] : []),
  ];
  print(result, lines.join("\n"));
  if (problems.length > 0) process.exitCode = 1;
}
