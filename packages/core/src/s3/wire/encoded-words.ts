import { isPlainHeaderText } from "../header-text.js";

const WORD = /=\?([\w-]+)\?([bq])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;

/** A metadata value as S3 sends it: plain ASCII, or one RFC 2047 word. Text that cannot be printed goes as base64. */
export function encodeWords(text: string): string {
  if (isPlainHeaderText(text)) return text;
  const bytes = Buffer.from(text);
  if (/[\p{C}\ufffd]/u.test(text)) return `=?UTF-8?B?${bytes.toString("base64")}?=`;
  const quoted = bytes
    .toString("latin1")
    .replace(/[=?_\x80-\xff]/g, (byte) => `=${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  return `=?UTF-8?Q?${quoted.replaceAll(" ", "_")}?=`;
}

/** Decodes the RFC 2047 words in a metadata header. One in an unknown character set stays as it is. */
export function decodeWords(text: string): string {
  return text.replace(WORD, (word, charset: string, encoding: string, payload: string) => {
    const bytes = encoding.toLowerCase() === "b" ? fromBase64(payload) : fromQuoted(payload);
    try {
      return new TextDecoder(charset).decode(bytes);
    } catch {
      return word;
    }
  });
}

/** S3 reads a character that is not base64 as six set bits. */
function fromBase64(payload: string): Buffer {
  return Buffer.from(payload.replace(/={1,2}$/, "").replace(/[^A-Za-z\d+]/g, "/"), "base64");
}

function fromQuoted(payload: string): Buffer {
  const text = payload
    .replaceAll("_", " ")
    .replace(/=([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(text, "latin1");
}
