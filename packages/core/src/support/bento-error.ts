/** Details of a refusal that AWS would also make. */
export interface RefusalDetails {
  /** AWS's name for the error, such as `NoSuchBucket`. */
  code?: string;
  /** The HTTP status that AWS answers with. */
  status?: number;
}

/** An error of Bento's own. Its message says what happened, then what to do. */
export class BentoError extends Error {
  override name = "BentoError";
  declare readonly code?: string;
  declare readonly status?: number;

  constructor(message: string, { cause, ...details }: RefusalDetails & ErrorOptions = {}) {
    super(
      message.startsWith("[bento] ") ? message : `[bento] ${message}`,
      cause === undefined ? undefined : { cause },
    );
    Object.assign(this, details);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error
    ? String(error.message)
    : String(error);
}
