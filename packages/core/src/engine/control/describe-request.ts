import type { LoggedRequest } from "../../api/controls.js";
import { escapeUnit } from "../../support/escape-unit.js";

/** Such as `GetObject posters/alien.png -> 404 NoSuchKey`. */
export function describeRequest({
  operation,
  bucket,
  key,
  index,
  status,
  error,
  fault,
  forwarded,
}: LoggedRequest): string {
  const target = index ?? [bucket, key].filter((part) => part !== undefined).join("/");
  const source = fault ? "s3.fail" : forwarded && `forward.${forwarded}`;
  const outcome = [status, error, source && `(from ${source})`].filter(Boolean).join(" ") || "no answer yet";
  return `${operation}${target && ` ${printable(target)}`} -> ${outcome}`;
}

/** Escapes control characters, so that a key cannot break the line or drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, escapeUnit);
}
