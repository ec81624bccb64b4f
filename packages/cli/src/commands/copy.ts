import { type Command, Option } from "commander";
import { parseDurationFlag, withFolderFlags } from "../flags.js";
import { withEncryptKeyFlag } from "../s3/encryption.js";
import { UsageError } from "../terminal/exit.js";
import { parseAttributes } from "../transfer/attributes.js";
import type { TransferFlags } from "../transfer/job.js";
import { transfer } from "../transfer/transfer.js";

const PATHS = `
Paths are local, or s3://BUCKET/KEY. A target that ends in "/" is a folder.
With --recursive, "photos" goes to TARGET/photos/ and "photos/" to TARGET/.`;

export function addCp(program: Command): void {
  add(program.command("cp").description("copy files and objects"), false);
}

export function addMv(program: Command): void {
  add(program.command("mv").description("move files and objects, verifying each copy first"), true);
}

function add(command: Command, isMove: boolean): void {
  command
    .usage("[options] <source...> <target>")
    .argument("<paths...>")
    .option("-r, --recursive", "take everything under a folder or prefix")
    .option(
      "--older-than <age>",
      "only what was last changed at least this long ago, such as 7d10h",
      parseDurationFlag,
    )
    .option("--newer-than <age>", "only what was changed more recently than that", parseDurationFlag)
    .option("--attr <name=value;...>", "set metadata, or headers such as Content-Type", parseAttributes)
    .option("--storage-class <class>", "the new objects' storage class, such as STANDARD_IA")
    .addOption(new Option("--sc <class>", "the same as --storage-class").conflicts("storageClass"))
    .option("-a, --preserve", "keep the mode, owner and times of files, and a bucket's policy")
    .option(
      "--encrypt <prefix,...>",
      "ask for SSE-S3 under each s3:// prefix",
      (text, earlier: string[] = []) => [...earlier, text],
    );
  withEncryptKeyFlag(command).option("-c, --continue", "record progress, and resume from it when run again");
  withFolderFlags(command)
    .addHelpText("after", PATHS)
    .action((paths: string[], { sc, ...flags }: TransferFlags & { sc?: string }) => {
      if (paths.length < 2)
        throw new UsageError(`Give a source and a target: bento ${command.name()} SOURCE TARGET`);
      return transfer(
        paths.slice(0, -1),
        paths.at(-1) as string,
        sc ? { ...flags, storageClass: sc } : flags,
        isMove,
      );
    });
}
