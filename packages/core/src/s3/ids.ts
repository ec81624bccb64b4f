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
  const noise = randomBytes(RANDOM_BYTES).toString("base64url").replaceAll("-", ".");
  return noise + (++stamp).toString(36).padStart(STAMP_DIGITS, "0");
}

export function isId(text: string): boolean {
  return /^[\w.]{32}$/.test(text);
}

export function isOlder(id: string, other: string): boolean {
  return id.slice(-STAMP_DIGITS) < other.slice(-STAMP_DIGITS);
}
