import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { listBuckets } from "../s3/list.js";
import { formatTime } from "../terminal/format.js";
import { printList } from "../terminal/output.js";

export function addBucket(program: Command): void {
  const bucket = program.command("bucket").description("list and create buckets");
  withFolderFlags(bucket.command("list").description("list the buckets")).action(printBuckets);
}

export async function printBuckets(flags: FolderFlags): Promise<void> {
  const buckets = await withFolder(flags, "read", ({ s3 }) => listBuckets(s3));
  printList(
    buckets.map(({ name, createdAt }) => ({ name, createdAt: formatTime(createdAt) })),
    ["NAME", "CREATED"],
    ({ name, createdAt }) => [name, createdAt],
    'No buckets. Make one with "bento bucket create" or "bento seed".',
  );
}
