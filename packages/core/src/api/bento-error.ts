import { messageOf } from "../support/message-of.js";

/** Details of a refusal that AWS would also make. */
export interface RefusalDetails {
  /** AWS's name for the error, such as `NoSuchBucket`. */
  code?: string;
  /** The HTTP status that AWS answers with. */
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
  declare readonly code?: string;
  declare readonly status?: number;

  constructor(message: string, { cause, ...details }: RefusalDetails & { cause?: unknown } = {}) {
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
