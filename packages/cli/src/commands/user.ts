import { text } from "node:stream/consumers";
import type { Command } from "commander";
import { type FolderFlags, withFolderFlags } from "../flags.js";
import { withFolder } from "../folder/folder.js";
import { formatTime } from "../terminal/format.js";
import { print, printList, printWarning } from "../terminal/output.js";

interface PasswordFlags extends FolderFlags {
  passwordStdin?: boolean;
}

export function addUser(program: Command): void {
  const user = program.command("user").description("manage who may sign in to the dashboard");
  withFolderFlags(
    user
      .command("create")
      .description("add a user, and print a new password")
      .argument("<name>")
      .option("--password-stdin", "read the password from standard input instead"),
  ).action(create);
  withFolderFlags(
    user
      .command("password")
      .description("give a user a new password, print it, and sign the user out")
      .argument("<name>")
      .option("--password-stdin", "read the password from standard input instead"),
  ).action(changePassword);
  withFolderFlags(
    user.command("delete").description("delete a user, and sign the user out").argument("<name>"),
  ).action(remove);
  withFolderFlags(user.command("list").description("list the users")).action(list);
}

async function chosenPassword({ passwordStdin }: PasswordFlags): Promise<string | undefined> {
  return passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, "") : undefined;
}

async function changePassword(name: string, flags: PasswordFlags): Promise<void> {
  const chosen = await chosenPassword(flags);
  const made = await withFolder(flags, "write", (folder) =>
    folder.command("user.setPassword", { name, password: chosen }),
  );
  const password = flags.passwordStdin ? undefined : made.password;
  print(
    { name, password },
    password
      ? `The password of ${name} is now ${password} (shown only this once).`
      : `Changed the password of ${name}.`,
  );
}

async function remove(name: string, flags: FolderFlags): Promise<void> {
  const { keys } = await withFolder(flags, "write", (folder) => folder.command("user.delete", { name }));
  print({ name, deleted: true, keys }, `Deleted the user ${name}.`);
  if (keys.length > 0)
    printWarning(
      `The access keys made for ${name} still work. To end that, run "bento key revoke" on ${keys.join(", ")}.`,
    );
}

async function create(name: string, flags: PasswordFlags): Promise<void> {
  const chosen = await chosenPassword(flags);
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
