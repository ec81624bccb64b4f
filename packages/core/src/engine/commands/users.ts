import { randomBytes } from "node:crypto";
import { bentoError } from "../../api/bento-error.js";
import type { Store } from "../../store/store.js";
import { didYouMean } from "../../support/suggest.js";
import { accessKeys } from "../access-keys.js";
import { hashPassword, isPassword, type PasswordHash, type UserRecord, users } from "../users.js";
import type { CommandTable } from "./command.js";

const USER_NAME = /^[\w+=,.@-]{1,64}$/;
const SHORTEST_PASSWORD = 8;

export interface UserSummary {
  name: string;
  createdAt: number;
}

export interface UserInput {
  name: string;
  password?: string;
}

function newPassword(): string {
  return randomBytes(15).toString("base64url");
}

function checkedHash(password: string): Promise<PasswordHash> {
  if (password.length >= SHORTEST_PASSWORD) return hashPassword(password);
  throw bentoError("BadArgument", `The password is too short. Use at least ${SHORTEST_PASSWORD} characters.`);
}

function namedUser(store: Store, name: string): UserRecord {
  const record = users.get(store, name);
  if (record) return record;
  const names = Array.from(users.entries(store), ([known]) => known);
  throw bentoError(
    "NameNotFound",
    `There is no user "${name}".${didYouMean(name, names) || ' "bento user list" shows those there are.'}`,
  );
}

export const userCommands = {
  /** Without a password, makes one. This is the only time that it can be read. */
  "user.create": async (
    { store },
    { name, password = newPassword() }: UserInput,
  ): Promise<UserSummary & { password: string }> => {
    if (!USER_NAME.test(name)) {
      throw bentoError(
        "BadArgument",
        `"${name}" cannot name a user. Use 1 to 64 letters, digits and any of _+=,.@-`,
      );
    }
    const record = { createdAt: Date.now(), scrypt: await checkedHash(password) };
    if (users.get(store, name))
      throw bentoError("NameTaken", `The user "${name}" already exists. Choose another name.`);
    users.set(store, name, record);
    return { name, createdAt: record.createdAt, password };
  },

  "user.setPassword": async (
    { store },
    { name, password = newPassword() }: UserInput,
  ): Promise<{ password: string }> => {
    const scrypt = await checkedHash(password);
    users.set(store, name, { ...namedUser(store, name), scrypt });
    return { password };
  },

  /** Gives the live access keys that were made for the user, since apps may still depend on them. */
  "user.delete": ({ store }, { name }: { name: string }): { keys: string[] } => {
    namedUser(store, name);
    users.delete(store, name);
    const own = [...accessKeys.entries(store)].filter(
      ([, key]) => key.user === name && key.revokedAt === undefined,
    );
    return { keys: own.map(([id]) => id) };
  },

  "user.list": ({ store }, _: undefined): UserSummary[] =>
    Array.from(users.entries(store), ([name, { createdAt }]) => ({ name, createdAt })),

  "user.verify": ({ store }, { name, password }: { name: string; password: string }): Promise<boolean> =>
    isPassword(password, users.get(store, name)?.scrypt),
} satisfies CommandTable;
