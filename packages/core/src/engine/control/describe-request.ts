import type { LoggedRequest } from "../../api/controls.js";
import { escapeUnit } from "../../support/escape-unit.js";

/** Such as `GetObject posters/alien.png`. */
export function describeCall({
  operation,
  bucket,
  key,
  index,
}: Pick<LoggedRequest, "operation" | "bucket" | "key" | "index">): string {
  const target = index ?? [bucket, key].filter((part) => part !== undefined).join("/");
  return `${operation}${target && ` ${printable(target)}`}`;
}

/** Such as `GetObject posters/alien.png -> 404 NoSuchKey`. */
export function describeRequest(request: LoggedRequest): string {
  const { status, error, fault, forwarded } = request;
  const source = fault ? "s3.fail" : forwarded && `forward.${forwarded}`;
  const outcome = [status, error, source && `(from ${source})`].filter(Boolean).join(" ") || "no answer yet";
  return `${describeCall(request)} -> ${outcome}`;
}

/** Escapes control characters, so that a key cannot break or reorder the line, or drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, escapeUnit);
}
