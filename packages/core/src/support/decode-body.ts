import { isUtf8 } from "node:buffer";
import { lazyModule } from "./lazy.js";

type Decompress = (bytes: Uint8Array, options: { maxOutputLength: number }) => Buffer;

const zlib = lazyModule<Record<string, Decompress | undefined>>("node:zlib");

/** Well below the longest string that V8 can make. */
export const MAX_TEXT_BYTES = 256 * 1024 * 1024;

const DECOMPRESSORS = new Map([
  ["gzip", "gunzipSync"],
  ["x-gzip", "gunzipSync"],
  ["deflate", "inflateSync"],
  ["br", "brotliDecompressSync"],
  ["zstd", "zstdDecompressSync"],
]);

/** What says how a body is encoded. */
export interface BodyLabels {
  key: string;
  type: string;
  contentEncoding?: string;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

/** The compressions that the labels declare, in the order in which they are undone. */
export function compressionsOf({ key, type, contentEncoding = "" }: BodyLabels): string[] {
  const declared = (contentEncoding.toLowerCase().match(/[\w-]+/g) ?? []).filter((name) =>
    DECOMPRESSORS.has(name),
  );
  if (declared.length > 0) return declared.reverse();
  return /\.gz$/i.test(key) || /^application\/(?:x-)?gzip\b/i.test(type) ? ["gzip"] : [];
}

/** Throws if the bytes are damaged, or hold too much. Text that was never compressed comes back as it is. */
export function decompress(bytes: Buffer, compressions: readonly string[]): Buffer {
  return compressions.reduce((packed, name) => {
    try {
      const unpack = zlib()[DECOMPRESSORS.get(name) as string];
      if (!unpack) throw new Error(`this version of Node cannot read ${name}`);
      return unpack(packed, { maxOutputLength: MAX_TEXT_BYTES });
    } catch (error) {
      if (isUtf8(packed)) return packed;
      throw error;
    }
  }, bytes);
}

/** As UTF-8, unless a byte order mark says UTF-16, or the bytes are not UTF-8 and `type` names a charset. */
export function textOf(bytes: Buffer, type: string): string {
  const charset = charsetOf(bytes, type);
  return charset === undefined ? bytes.toString() : new TextDecoder(charset).decode(bytes);
}

/** Whether `textOf` gives something that a person could read. */
export function isText(bytes: Buffer, type: string): boolean {
  if (bytes.length > MAX_TEXT_BYTES) return false;
  return charsetOf(bytes, type) !== undefined || (isUtf8(bytes) && !bytes.includes(0));
}

function charsetOf(bytes: Buffer, type: string): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const named = /;\s*charset="?([\w-]+)/i.exec(type)?.[1];
  if (named === undefined || (isUtf8(bytes) && !bytes.includes(0))) return undefined;
  try {
    const { encoding } = new TextDecoder(named);
    return encoding === "utf-8" ? undefined : encoding;
  } catch {
    return undefined;
  }
}
