import { createHash } from "node:crypto";
import type { Command } from "commander";
import { UsageError } from "../terminal/exit.js";
import type { Headers } from "./client.js";
import { parseS3Url, type S3Location, urlOf } from "./url.js";

// A key is 32 characters or their base64, and may itself hold "=" or ",".
const PREFIX_AND_KEY = /(.+?)=([A-Za-z0-9+/]{43}=|[ -~]{32})(?:,|$)/gy;

export interface EncryptionFlags {
  encrypt?: string[];
  encryptKey?: string[];
}

interface Rule {
  prefix: string;
  /** Absent where the server manages the key. */
  key?: Buffer;
}

export function withEncryptKeyFlag(command: Command): Command {
  return command.option(
    "--encrypt-key <prefix=key,...>",
    "use your own key (SSE-C; 32 characters, or 32 bytes in base64) under each s3:// prefix",
    (text, earlier: string[] = []) => [...earlier, text],
  );
}

/** Which objects `--encrypt` and `--encrypt-key` cover. The longest prefix wins. */
export class Encryption {
  readonly #rules: Rule[];

  constructor({ encrypt = [], encryptKey = [] }: EncryptionFlags) {
    const managed = encrypt
      .flatMap((list) => list.split(","))
      .map((prefix) => ({ prefix: asPrefix(prefix) }));
    this.#rules = [...encryptKey.flatMap(parseKeys), ...managed].sort(
      (a, b) => b.prefix.length - a.prefix.length,
    );
  }

  /** A misspelt prefix would otherwise store objects unencrypted without a word. */
  requireUse(locations: S3Location[]): void {
    const urls = locations.map(urlOf);
    const idle = this.#rules.find(({ prefix }) => !urls.some((url) => url.startsWith(prefix)));
    if (!idle) return;
    throw new UsageError(
      `--encrypt${idle.key ? "-key" : ""} names ${idle.prefix}, but this command touches nothing under it.`,
    );
  }

  /** For the request that starts an object. */
  toWrite(at: S3Location): Headers {
    const rule = this.#ruleFor(at);
    return rule && !rule.key ? { "x-amz-server-side-encryption": "AES256" } : this.toRead(at);
  }

  /** For reads, and for the parts of an upload. */
  toRead(at: S3Location, headerPrefix = "x-amz"): Headers {
    const key = this.#ruleFor(at)?.key;
    if (!key) return {};
    const name = `${headerPrefix}-server-side-encryption-customer`;
    return {
      [`${name}-algorithm`]: "AES256",
      [`${name}-key`]: key.toString("base64"),
      [`${name}-key-md5`]: createHash("md5").update(key).digest("base64"),
    };
  }

  #ruleFor(at: S3Location): Rule | undefined {
    return this.#rules.find(({ prefix }) => urlOf(at).startsWith(prefix));
  }
}

function asPrefix(text: string): string {
  return urlOf(parseS3Url(text));
}

function parseKeys(list: string): Rule[] {
  // The message leaves the text out, since it holds a secret.
  if (list === "" || list.replace(PREFIX_AND_KEY, "") !== "") {
    throw new UsageError(
      "--encrypt-key takes s3://BUCKET/PREFIX=KEY, where KEY is 32 characters, or 32 bytes in base64.",
    );
  }
  return Array.from(list.matchAll(PREFIX_AND_KEY), ([, prefix = "", key = ""]) => ({
    prefix: asPrefix(prefix),
    key: Buffer.from(key, key.length === 32 ? "ascii" : "base64"),
  }));
}
