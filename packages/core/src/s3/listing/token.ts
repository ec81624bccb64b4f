import { createHash } from "node:crypto";
import { invalidArgument } from "../errors.js";

const SEAL_BYTES = 6;

/**
 * An opaque token for the place after `last`. Its seal tells a key or a damaged token from a true one.
 * It counts pages because paginators stop at a token that repeats, as one would after an empty page.
 */
export function tokenAfter(last: string, page = 0): string {
  const text = Buffer.from(`${page}/${last}`);
  return Buffer.concat([createHash("md5").update(text).digest().subarray(0, SEAL_BYTES), text]).toString(
    "base64",
  );
}

export function readToken(token: string): { last: string; page: number } {
  const text = Buffer.from(token, "base64").subarray(SEAL_BYTES).toString();
  const [last, page] = [text.slice(text.indexOf("/") + 1), Number.parseInt(text, 10)];
  if (tokenAfter(last, page) === token) return { last, page };
  throw invalidArgument(
    "The continuation token provided is incorrect",
    "continuation-token",
    undefined,
    "Pass the token of the previous page unchanged, and none at all for the first page.",
  );
}
