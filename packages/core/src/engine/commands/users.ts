import { randomBytes } from "node:crypto";
import { BentoError } from "../../api/bento-error.js";
import { hashPassword, isPassword, users } from "../users.js";
import type { CommandTable } from "./command.js";

const USER_NAME = /^[\w+=,.@-]{1,64}$/;
const SHORTEST_PASSWORD = 8;

export interface UserSummary {
  name: string;
  createdAt: number;
}

export const userCommands = {
  /** Without a password, makes one. This is the only time that it can be read. */
  "user.create": async (
    { store },
    { name, password = randomBytes(15).toString("base64url") }: { name: string; password?: string },
  ): Promise<UserSummary & { password: string }> => {
    if (!USER_NAME.test(name)) {
      throw new BentoError(`"${name}" cannot name a user. Use 1 to 64 letters, digits and any of _+=,.@-`);
    }
    if (password.length < SHORTEST_PASSWORD) {
      throw new BentoError(`The password is too short. Use at least ${SHORTEST_PASSWORD} characters.`);
    }
    const record = { createdAt: Date.now(), scrypt: await hashPassword(password) };
    if (users.get(store, name))
      throw new BentoError(`The user "${name}" already exists. Choose another name.`);
    users.set(store, name, record);
    return { name, createdAt: record.createdAt, password };
  },

  "user.list": ({ store }, _: undefined): UserSummary[] =>
    Array.from(users.entries(store), ([name, { createdAt }]) => ({ name, createdAt })),

  "user.verify": ({ store }, { name, password }: { name: string; password: string }): Promise<boolean> =>
    isPassword(password, users.get(store, name)?.scrypt),
} satisfies CommandTable;
