import { createHash } from "node:crypto";
import { text } from "node:stream/consumers";
import { BentoError } from "@bento/core/internal";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import type { S3 } from "../s3/client.js";
import { listBuckets } from "../s3/list.js";
import { confirmDeletion, type ForceFlags, withForceFlag } from "../terminal/confirm.js";
import { formatTime } from "../terminal/format.js";
import { print, printList } from "../terminal/output.js";

interface CreateFlags extends FolderFlags {
  versioning?: boolean;
  allowSseC?: boolean;
}

export function addBucket(program: Command): void {
  const bucket = program.command("bucket").description("list, create and delete buckets");
  withFolderFlags(bucket.command("list").description("list the buckets")).action(printBuckets);
  withFolderFlags(
    bucket
      .command("create")
      .description("make a bucket, or turn these settings on for one that exists")
      .argument("<name>")
      .option("--versioning", "keep every version of its objects")
      .option(
        "--allow-sse-c",
        "take objects encrypted with --encrypt-key, which a new bucket does not allow",
      ),
  ).action(create);
  withFolderFlags(
    withForceFlag(
      bucket
        .command("delete")
        .description("delete a bucket; it asks first if there is anything in it")
        .argument("<name>"),
    ),
  ).action(remove);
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

function nameIn(given: string): string {
  return given.replace(/^s3:\/\/|\/$/g, "");
}

async function remove(given: string, flags: FolderFlags & ForceFlags): Promise<void> {
  const name = nameIn(given);
  await withFolder(flags, "write", async (folder) => {
    try {
      await folder.s3.headers("DELETE", { bucket: name, key: "" });
    } catch (error) {
      const { code } = error as BentoError;
      if (code === "NoSuchBucket")
        throw new BentoError(`There is no bucket "${name}". "bento bucket list" shows those there are.`, {
          code,
        });
      if (code !== "BucketNotEmpty") throw error;
      await confirmDeletion(`s3://${name} with all its objects and versions`, flags);
      await folder.command("bucket.delete", { bucket: name, force: true });
    }
  });
  print({ name, deleted: true }, `Deleted s3://${name}.`);
}

async function create(given: string, flags: CreateFlags): Promise<void> {
  const name = nameIn(given);
  const created = await withFolder(flags, "write", async (folder) => {
    const isNew = !(await listBuckets(folder.s3)).some((bucket) => bucket.name === name);
    await folder.command("bucket.create", {
      bucket: name,
      options: flags.versioning ? { versioning: true } : undefined,
    });
    if (flags.allowSseC) await allowSseC(folder.s3, name);
    return isNew;
  });
  const changed = flags.versioning || flags.allowSseC ? " Its settings were changed." : "";
  print({ name, created }, created ? `Created s3://${name}.` : `s3://${name} exists already.${changed}`);
}

/** Edits the bucket's rule, so that its default encryption stays. */
async function allowSseC(s3: S3, bucket: string): Promise<void> {
  const [at, query] = [{ bucket, key: "" }, { encryption: "" }];
  const rule = await text(await s3.stream("GET", at, { query }));
  const body = Buffer.from(rule.replace("<EncryptionType>SSE-C<", "<EncryptionType>NONE<"));
  const headers = { "content-md5": createHash("md5").update(body).digest("base64") };
  await s3.headers("PUT", at, { query, headers, body });
}
