import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { Table } from "../store/table.js";

/** The costs are stored with each hash, so that a later release can raise them. */
export interface PasswordHash {
  readonly cost: number;
  readonly blockSize: number;
  readonly parallelization: number;
  readonly salt: string;
  readonly hash: string;
}

export interface UserRecord {
  readonly createdAt: number;
  readonly scrypt: PasswordHash;
}

/** Those who may sign in to the dashboard, by name. */
export const users: Table<UserRecord> = new Table("users");

const COSTS = { cost: 2 ** 15, blockSize: 8, parallelization: 3 };

export async function hashPassword(password: string): Promise<PasswordHash> {
  const settings = { ...COSTS, salt: randomBytes(16).toString("base64") };
  return { ...settings, hash: (await derive(password, settings)).toString("base64") };
}

/** Takes as long without a hash as with one, so that the time does not tell which users exist. */
export async function isPassword(password: string, stored: PasswordHash | undefined): Promise<boolean> {
  const derived = await derive(password, stored ?? { ...COSTS, salt: "" });
  return stored !== undefined && timingSafeEqual(derived, Buffer.from(stored.hash, "base64"));
}

function derive(
  password: string,
  { cost, blockSize, parallelization, salt }: Omit<PasswordHash, "hash">,
): Promise<Buffer> {
  const options = { cost, blockSize, parallelization, maxmem: 256 * cost * blockSize };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize(), Buffer.from(salt, "base64"), 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
