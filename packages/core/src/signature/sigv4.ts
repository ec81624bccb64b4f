import { createHmac, timingSafeEqual } from "node:crypto";
import { hashAtOnce } from "../support/hash.js";
import { memoize } from "../support/memoize.js";

export const ALGORITHM = "AWS4-HMAC-SHA256";
export const UNSIGNED_PAYLOAD = "UNSIGNED-PAYLOAD";
export const EMPTY_SHA256 = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

const UNRESERVED = /^[\w.~-]*$/;
const PLAIN_PATH = /^[\w.~/-]+$/;

const CACHED_KEYS = 100;
const signingKeys = new Map<string, Buffer>();

/** `scope` is `date/region/service/aws4_request`. */
export function signingKey(secret: string, scope: string): Buffer {
  const id = `${scope}\n${secret}`;
  let key = signingKeys.get(id);
  if (!key) {
    key = Buffer.from(`AWS4${secret}`);
    for (const part of scope.split("/")) key = createHmac("sha256", key).update(part).digest();
    if (signingKeys.size >= CACHED_KEYS) signingKeys.clear();
    signingKeys.set(id, key);
  }
  return key;
}

export function sign(key: Buffer, text: string): string {
  return createHmac("sha256", key).update(text).digest("hex");
}

/** Header text holds one byte to a character, and is hashed as it was sent. */
export function hashWireText(text: string): string {
  return hashAtOnce("sha256", Buffer.from(text, "latin1"), "hex");
}

export function sameSignature(expected: string, given: string): boolean {
  const a = Buffer.from(expected);
  const b = Buffer.from(given);
  return a.length === b.length && timingSafeEqual(a, b);
}

export function stringToSign(timestamp: string, scope: string, canonicalRequest: string): string {
  return `${ALGORITHM}\n${timestamp}\n${scope}\n${hashWireText(canonicalRequest)}`;
}

function escapeByte(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/** Escapes all but `A-Za-z0-9-._~`. */
export function uriEncode(text: string): string {
  return UNRESERVED.test(text) ? text : encodeURIComponent(text).replace(/[!'()*]/g, escapeByte);
}

/** S3 signs the path encoded once and never normalised, and a plus as a space. Other services encode what was sent again. */
export function canonicalPath(sent: string, service: string): string {
  if (PLAIN_PATH.test(sent)) return sent;
  const bytes =
    service === "s3"
      ? sent
          .replaceAll("+", " ")
          .replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
      : sent;
  return bytes.replace(/[^A-Za-z0-9\-._~/]/g, escapeByte) || "/";
}

export function canonicalQuery(query: Iterable<[string, string]>): string {
  const pairs: [string, string][] = [];
  for (const [name, value] of query) {
    if (name !== "X-Amz-Signature") pairs.push([uriEncode(name), uriEncode(value)]);
  }
  pairs.sort((a, b) => (a[0] === b[0] ? (a[1] < b[1] ? -1 : 1) : a[0] < b[0] ? -1 : 1));
  return pairs.map(([name, value]) => `${name}=${value}`).join("&");
}

export function formatTimestamp(time: number): string {
  return new Date(time).toISOString().replace(/[-:]|\.\d+/g, "");
}

/** NaN unless it has the form `20260102T030405Z`. */
export const parseTimestamp: (text: string) => number = memoize((text) => {
  const parts = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z$/.exec(text);
  return parts
    ? Date.parse(`${parts[1]}-${parts[2]}-${parts[3]}T${parts[4]}:${parts[5]}:${parts[6]}Z`)
    : Number.NaN;
});
