import { bentoError } from "@bento/core/internal";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import type { S3 } from "../s3/client.js";
import { listPages } from "../s3/list.js";
import { parseS3Url, type S3Location, urlOf } from "../s3/url.js";
import { formatSize, formatTime } from "../terminal/format.js";
import { print, printable } from "../terminal/output.js";
import { printBuckets } from "./bucket.js";

interface LsFlags extends FolderFlags {
  recursive?: boolean;
}

export function addLs(program: Command): void {
  withFolderFlags(
    program
      .command("ls")
      .description("list the objects under a prefix, or the buckets")
      .argument("[url]", "s3://BUCKET[/PREFIX]")
      .option("-r, --recursive", "list every key, not just one level"),
  ).action(async (url: string | undefined, flags: LsFlags) => {
    if (url === undefined || url === "s3://") return printBuckets(flags);
    const at = parseS3Url(url);
    await withFolder(flags, "read", ({ s3 }) => list(s3, at, flags.recursive ? "" : "/"));
  });
}

async function list(s3: S3, at: S3Location, delimiter: string): Promise<void> {
  let found = 0;
  for await (const { prefixes, objects } of listPages(s3, at, delimiter)) {
    // As for a folder: `ls photos/2026` means what is in it.
    if (found === 0 && objects.length === 0 && prefixes.length === 1 && prefixes[0] === `${at.key}/`) {
      return list(s3, { ...at, key: `${at.key}/` }, delimiter);
    }
    for (const prefix of prefixes) print({ prefix }, line("", "PREFIX", prefix));
    for (const object of objects)
      print(object, line(formatTime(object.lastModified), formatSize(object.size), object.key));
    found += prefixes.length + objects.length;
  }
  if (found === 0 && at.key !== "") throw bentoError("NameNotFound", `There is nothing under ${urlOf(at)}.`);
}

function line(time: string, size: string, key: string): string {
  return `${time.padEnd(20)}  ${size.padStart(10)}  ${printable(key)}`;
}
