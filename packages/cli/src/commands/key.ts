import { readFileSync } from "node:fs";
import { type CommandInput, type CommandOutput, messageOf } from "@bento/core/internal";
import { type Command, InvalidArgumentError } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { exportLine, formatTime } from "../terminal/format.js";
import { print, printList } from "../terminal/output.js";

type CreateFlags = FolderFlags & CommandInput<"key.create">;

interface ShownKey {
  accessKeyId: string;
  user?: string;
  access: string;
  createdAt: string;
  revokedAt?: string;
}

export function addKey(program: Command): void {
  const key = program.command("key").description("manage the access keys that clients sign with");
  withFolderFlags(
    key
      .command("create")
      .description("make a key, and print its secret")
      .option("--user <name>", "the user that it is for")
      .option("--read-only", "deny every action that writes")
      .option("--policy <file>", "limit it to what this IAM policy (JSON) allows", readPolicy),
  ).action(create);
  withFolderFlags(key.command("list").description("list the keys, without their secrets")).action(list);
  withFolderFlags(
    key.command("revoke").description("make a key stop working").argument("<access-key-id>"),
  ).action(revoke);
}

async function create(flags: CreateFlags): Promise<void> {
  const { user, readOnly, policy } = flags;
  const key = await withFolder(flags, "write", (folder) =>
    folder.command("key.create", { user, readOnly, policy }),
  );
  const { accessKeyId, secretAccessKey } = key;
  print(
    { ...shown(key), secretAccessKey },
    `${exportLine("AWS_ACCESS_KEY_ID", accessKeyId)}\n${exportLine("AWS_SECRET_ACCESS_KEY", secretAccessKey)}`,
  );
}

async function list(flags: FolderFlags): Promise<void> {
  const keys = await withFolder(flags, "read", (folder) => folder.command("key.list", undefined));
  printList(
    keys.map(shown),
    ["ACCESS KEY ID", "USER", "ACCESS", "CREATED", "STATUS"],
    (key) => [
      key.accessKeyId,
      key.user ?? "-",
      key.access,
      key.createdAt,
      key.revokedAt ? "revoked" : "active",
    ],
    'No keys. Make one with "bento key create".',
  );
}

async function revoke(accessKeyId: string, flags: FolderFlags): Promise<void> {
  const key = await withFolder(flags, "write", (folder) => folder.command("key.revoke", { accessKeyId }));
  print(shown(key), `Revoked ${accessKeyId}.`);
}

function shown({
  accessKeyId,
  user,
  readOnly,
  policy,
  createdAt,
  revokedAt,
}: CommandOutput<"key.revoke">): ShownKey {
  const limits = [readOnly && "read-only", policy && "policy"].filter(Boolean).join(", ");
  return {
    accessKeyId,
    user,
    access: limits || "full",
    createdAt: formatTime(createdAt),
    revokedAt: revokedAt === undefined ? undefined : formatTime(revokedAt),
  };
}

function readPolicy(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}
