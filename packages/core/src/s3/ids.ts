import { randomBytes } from "node:crypto";

const RANDOM_BYTES = 15;
const STAMP_DIGITS = 12;

// Microseconds, so that ids keep their order across restarts. The server's clock can go back.
let stamp = Math.floor(performance.timeOrigin * 1000);

/**
 * The id of a version or an upload. It looks random, as S3's do, but ends in its order of making:
 * a listing must resume after an id even when what it named has since been deleted.
 */
export function newId(): string {
  return noise() + (++stamp).toString(36).padStart(STAMP_DIGITS, "0");
}

/** A new id that has the same place in the order as `id`. */
export function idBeside(id: string): string {
  return noise() + id.slice(-STAMP_DIGITS);
}

function noise(): string {
  return randomBytes(RANDOM_BYTES).toString("base64url").replaceAll("-", ".");
}

/** As on S3, an id that was made up or damaged is invalid, not merely unknown. */
export function isId(text: string): boolean {
  return /^[\w.]{20}0[0-9a-z]{11}$/.test(text);
}

export function isOlder(id: string, other: string): boolean {
  return id.slice(-STAMP_DIGITS) < other.slice(-STAMP_DIGITS);
}
