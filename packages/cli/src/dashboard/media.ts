import { existsSync } from "node:fs";
import {
  type CommandContext,
  decompressedIfPossible,
  isText,
  type ObjectVersion,
  textOf,
} from "@bento/core/internal";

const SNIFFED_BYTES = 1024;
const MAX_COMPRESSED = 4 * 1024 * 1024;
const UNTYPED = /^(?:(?:application|binary)\/octet-stream|application\/x-www-form-urlencoded|$)/i;
export const PDF = "application/pdf";

/** Matched against the first bytes, read as Latin-1. */
const SIGNATURES: [type: string, start: RegExp][] = [
  ["image/png", /^\x89PNG\r\n/],
  ["image/jpeg", /^\xff\xd8\xff/],
  ["image/gif", /^GIF8[79]a/],
  ["image/webp", /^RIFF.{4}WEBP/s],
  ["image/avif", /^.{4}ftypavi[fs]/s],
  ["image/bmp", /^BM.{4}\0{4}/s],
  [PDF, /^%PDF-/],
];

export function whyUnreadable(
  { store }: CommandContext,
  { encryption, body }: ObjectVersion,
): string | undefined {
  if (encryption.type === "SSE-C")
    return "It is encrypted with a customer's key, so only a client with that key can read it.";
  const whole = body.extents.every(({ blob }) => blob.data || existsSync(store.blobs.pathOf(blob.id)));
  return whole ? undefined : "Its bytes are not in this folder. A saved test leaves out large bodies.";
}

/** The type as which a browser can show it: an image's, or a PDF's. The bytes count for more than the label. */
export function mediaTypeOf(
  { bodies }: CommandContext,
  { body, headers }: ObjectVersion,
): string | undefined {
  const start = bodies.bytes(body.slice(0, SNIFFED_BYTES)).toString("latin1");
  const sniffed = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (sniffed) return sniffed;
  if (UNTYPED.test(headers.ContentType) && /^\s*(?:<[?!][^>]*>\s*)*<svg[\s>]/.test(start))
    return "image/svg+xml";
  const labelled = /^image\/[\w.+-]+/i.exec(headers.ContentType)?.[0];
  // Tests often store a word under an image's name, and that word says more than a broken picture.
  return labelled && (/svg/i.test(labelled) || /[^ -~\s]/.test(start)) ? labelled : undefined;
}

/** Up to `limit` bytes as text, decompressed if the object says that it is compressed. Undefined for binary data. */
export function readText(
  context: CommandContext,
  key: string,
  version: ObjectVersion,
  limit: number,
): { text: string; isCut: boolean } | undefined {
  const { body, headers } = version;
  const unpacked =
    body.size <= MAX_COMPRESSED ? decompressedIfPossible(context, { key, version }) : undefined;
  const bytes = unpacked ?? context.bodies.bytes(body.slice(0, limit + 1));
  let end = Math.min(bytes.length, limit);
  // Back to the start of a UTF-8 character.
  while (end > limit - 3 && ((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
  const start = bytes.subarray(0, end);
  if (!isText(start, headers.ContentType)) return undefined;
  return { text: textOf(start, headers.ContentType), isCut: bytes.length > limit };
}
