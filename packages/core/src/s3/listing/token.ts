import { createHash } from "node:crypto";
import { invalidArgument } from "../errors.js";

const SEAL_BYTES = 6;

/** An opaque token for the place after `last`. The seal tells a key, or a damaged token, from a true one. */
export function tokenAfter(last: string): string {
  const text = Buffer.from(last);
  return Buffer.concat([createHash("md5").update(text).digest().subarray(0, SEAL_BYTES), text]).toString(
    "base64",
  );
}

export function readToken(token: string): string {
  const last = Buffer.from(token, "base64").subarray(SEAL_BYTES).toString();
  if (tokenAfter(last) === token) return last;
  throw invalidArgument(
    "The continuation token provided is incorrect",
    "continuation-token",
    undefined,
    "Pass the token of the previous page unchanged, and none at all for the first page.",
  );
}
