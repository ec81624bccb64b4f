import { chmodSync, chownSync, type Stats, utimesSync } from "node:fs";
import { InvalidArgumentError } from "commander";
import type { Headers } from "../s3/client.js";

const METADATA = "x-amz-meta-";
const STORED_HEADERS = [
  "cache-control",
  "content-disposition",
  "content-encoding",
  "content-language",
  "content-type",
  "expires",
  "x-amz-website-redirect-location",
];
/** The name and form that MinIO's client uses, so that either can restore what the other stored. */
const FILE_ATTRIBUTES = `${METADATA}mc-attrs`;
const PAIR = /([\w.-]+)=(?:"([^"]*)"|'([^']*)'|([^;]*))(?:;\s*|$)/gy;

export interface FileAttributes {
  mode?: number;
  uid?: number;
  gid?: number;
  atimeMs?: number;
  mtimeMs: number;
}

/** The headers that `--attr` asks for. */
export function parseAttributes(text: string, earlier: Headers = {}): Headers {
  if (text === "" || text.replace(PAIR, "") !== "" || /\p{Cc}/u.test(text)) {
    throw new InvalidArgumentError(
      'Write name=value;name=value on one line, with ASCII names, and quote a value that holds ";".',
    );
  }
  const pairs = Array.from(text.matchAll(PAIR), ([, given = "", ...values]) => {
    const name = given.toLowerCase();
    if (name.startsWith("x-amz-") && !isStored(name)) {
      throw new InvalidArgumentError(`${given} is neither metadata nor a header that an object keeps.`);
    }
    const value = values.find((one) => one !== undefined) as string;
    // A header's characters are bytes.
    return [isStored(name) ? name : METADATA + name, Buffer.from(value).toString("latin1")];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/** Those of a response's headers that a copy of the object should have too. */
export function storedHeaders(headers: Headers): Headers {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => isStored(name)));
}

export function attributesHeader({ atimeMs, gid, mode, mtimeMs, uid }: Stats): Headers {
  const time = (ms: number): string =>
    `${Math.floor(ms / 1000)}#${Math.floor((ms - Math.floor(ms / 1000) * 1000) * 1e6)}`;
  return {
    [FILE_ATTRIBUTES]: `atime:${time(atimeMs)}/gid:${gid}/mode:${mode}/mtime:${time(mtimeMs)}/uid:${uid}`,
  };
}

/** An object that was stored without them has only its own time to give. */
export function attributesOf(headers: Headers): FileAttributes {
  const field = (name: string): [number, number] | undefined => {
    const found = new RegExp(`(?:^|/)${name}:(-?\\d{1,11})(?:#(\\d{1,9}))?(?:/|$)`).exec(
      headers[FILE_ATTRIBUTES] ?? "",
    );
    return found ? [Number(found[1]), Number(found[2] ?? 0)] : undefined;
  };
  const time = (name: string): number | undefined => {
    const parts = field(name);
    return parts && parts[0] * 1000 + parts[1] / 1e6;
  };
  return {
    mode: field("mode")?.[0],
    uid: field("uid")?.[0],
    gid: field("gid")?.[0],
    atimeMs: time("atime"),
    mtimeMs: time("mtime") ?? Date.parse(headers["last-modified"] as string),
  };
}

export function applyAttributes(path: string, { mode, uid, gid, atimeMs, mtimeMs }: FileAttributes): void {
  utimesSync(path, new Date(atimeMs ?? mtimeMs), new Date(mtimeMs));
  // Without the setuid, setgid and sticky bits: anyone who can write an object can write its metadata.
  if (mode !== undefined) chmodSync(path, mode & 0o777);
  try {
    if (uid !== undefined && gid !== undefined) chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away. For others it stays their own, as with `cp -p`.
  }
}

function isStored(name: string): boolean {
  return name.startsWith(METADATA) || STORED_HEADERS.includes(name);
}
