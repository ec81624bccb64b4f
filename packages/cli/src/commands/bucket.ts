import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { listBuckets } from "../s3/list.js";
import { formatTime } from "../terminal/format.js";
import { print, printList } from "../terminal/output.js";

export function addBucket(program: Command): void {
  const bucket = program.command("bucket").description("list and create buckets");
  withFolderFlags(bucket.command("list").description("list the buckets")).action(printBuckets);
  withFolderFlags(
    bucket
      .command("create")
      .description("make a bucket")
      .argument("<name>")
      .option("--versioning", "keep every version of its objects"),
  ).action(create);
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

async function create(given: string, flags: FolderFlags & { versioning?: boolean }): Promise<void> {
  const name = given.replace(/^s3:\/\/|\/$/g, "");
  const created = await withFolder(flags, "write", async (folder) => {
    const isNew = !(await listBuckets(folder.s3)).some((bucket) => bucket.name === name);
    await folder.command("bucket.create", {
      bucket: name,
      options: flags.versioning ? { versioning: true } : undefined,
    });
    return isNew;
  });
  const existed = `s3://${name} exists already.${flags.versioning ? " Its versioning is now on." : ""}`;
  print({ name, created }, created ? `Created s3://${name}.` : existed);
}
