import { messageOf } from "../support/message-of.js";
import type { BentoErrorCode } from "./error-codes.js";

/** What identifies an error, apart from its message. */
export interface ErrorDetails {
  code?: BentoErrorCode | (string & {});
  status?: number;
}

const PREFIX = "[bento] ";

/**
 * An error of Bento's own. Its message says what happened, then what to do.
 *
 * @example
 * expect(() => s3.bucket("absent").list()).toThrow(BentoError);
 */
export class BentoError extends Error {
  override name = "BentoError";
  /** One of Bento's own codes, or AWS's or Node's for the same error, such as `NoSuchBucket` or `EADDRINUSE`. */
  declare readonly code?: BentoErrorCode | (string & {});
  /** The HTTP status that AWS answers with, if AWS has the same error. */
  declare readonly status?: number;

  constructor(message: string, { cause, ...details }: ErrorDetails & { cause?: unknown } = {}) {
    super(
      message.startsWith(PREFIX) ? message : PREFIX + message,
      cause === undefined ? undefined : { cause },
    );
    Object.assign(this, details);
  }
}

// Each entry point has its own copy of the class, and Jest's sandbox gets a copy of each error.
Object.defineProperty(BentoError, Symbol.hasInstance, {
  value(this: typeof BentoError, error: Error | undefined): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, error)) return true;
    return this === BentoError && error?.name === "BentoError" && messageOf(error).startsWith(PREFIX);
  },
});

/** Makes an error with one of Bento's own codes. */
export function bentoError(
  code: BentoErrorCode,
  message: string,
  details: { cause?: unknown; status?: number } = {},
): BentoError {
  const error = new BentoError(message, { ...details, code });
  Error.captureStackTrace(error, bentoError);
  return error;
}

export function hasCode(error: unknown, ...codes: BentoErrorCode[]): boolean {
  return codes.includes((error as BentoError | undefined)?.code as BentoErrorCode);
}

/** The message without its prefix, for use inside another message. */
export function reasonOf(error: unknown): string {
  const message = messageOf(error);
  return message.startsWith(PREFIX) ? message.slice(PREFIX.length) : message;
}
