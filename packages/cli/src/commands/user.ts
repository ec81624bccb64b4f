import { text } from "node:stream/consumers";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { formatTime } from "../terminal/format.js";
import { print, printList } from "../terminal/output.js";

export function addUser(program: Command): void {
  const user = program.command("user").description("manage who may sign in to the dashboard");
  withFolderFlags(
    user
      .command("create")
      .description("add a user, and print a new password")
      .argument("<name>")
      .option("--password-stdin", "read the password from standard input instead"),
  ).action(create);
  withFolderFlags(user.command("list").description("list the users")).action(list);
}

async function create(name: string, flags: FolderFlags & { passwordStdin?: boolean }): Promise<void> {
  const chosen = flags.passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined;
  const made = await withFolder(flags, "write", (folder) =>
    folder.command("user.create", { name, password: chosen }),
  );
  const password = flags.passwordStdin ? undefined : made.password;
  print(
    { name, createdAt: formatTime(made.createdAt), password },
    password
      ? `Created the user ${name} with the password ${password} (shown only this once).`
      : `Created the user ${name}.`,
  );
}

async function list(flags: FolderFlags): Promise<void> {
  const users = await withFolder(flags, "read", (folder) => folder.command("user.list", undefined));
  printList(
    users.map(({ name, createdAt }) => ({ name, createdAt: formatTime(createdAt) })),
    ["NAME", "CREATED"],
    ({ name, createdAt }) => [name, createdAt],
    'No users. Add one with "bento user create".',
  );
}
