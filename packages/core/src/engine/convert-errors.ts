import { BentoError, bentoError } from "../api/bento-error.js";
import { ServiceError } from "../service/service-error.js";
import { StoreReleasedError } from "../store/store.js";
import { escapeUnit } from "../support/escape-unit.js";
import { messageOf } from "../support/message-of.js";
import { finishedError, type Scope } from "./scopes.js";

const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

/** What the handle throws for any failure. */
export function asBentoError(error: unknown, scope: Scope): BentoError {
  if (error instanceof BentoError) return error;
  if (error instanceof StoreReleasedError) return finishedError(scope.description);
  if (!(error instanceof ServiceError)) return bentoError("Unexpected", messageOf(error), { cause: error });
  const { code, status, message, extras } = error;
  return new BentoError(`${code}: ${message}${extras.hint ? `\n${extras.hint}` : ""}`, { code, status });
}

/** What the wire answers for any failure. */
export function asServiceError(error: unknown, scope: Scope | undefined): ServiceError {
  if (error instanceof ServiceError) return error;
  const own = error instanceof StoreReleasedError ? finishedError(scope?.description) : error;
  // A 400, because the SDK would retry a 500 and delay the message.
  if (own instanceof BentoError) return new ServiceError("BentoError", 400, own.message);
  if (NO_ROOM.includes((own as NodeJS.ErrnoException | undefined)?.code ?? "")) {
    return new ServiceError("InsufficientStorage", 507, "There is no room to store the data.", {
      hint: `Free some space on Bento's disk and try again: ${messageOf(own)}`,
    });
  }
  return new ServiceError("InternalError", 500, "We encountered an internal error. Please try again.", {
    hint: `Bento failed: ${messageOf(error)}`,
  });
}

const MAX_HINT = 2000;

/** A header holds one line of ASCII, so anything else is written as JSON would escape it. */
export function hintHeader(hint: string): string {
  const text = hint
    .slice(0, MAX_HINT)
    .replace(/\r?\n/g, " ")
    .replace(/[^ -~]/g, escapeUnit);
  return text.length > MAX_HINT || hint.length > MAX_HINT ? `${text.slice(0, MAX_HINT)}...` : text;
}
