export interface ServiceErrorExtras {
  /** A plain explanation with the fix. Sent as `x-bento-hint`, and added to errors on the handle. */
  hint?: string;
  /** More members of the error's body, such as S3's `BucketName` or S3 Vectors' `fieldList`. */
  details?: Record<string, unknown>;
  headers?: Record<string, string>;
}

/** An error with AWS's code, status and message. */
export class ServiceError extends Error {
  constructor(
    readonly code: string,
    readonly status: number,
    message: string,
    readonly extras: ServiceErrorExtras = {},
  ) {
    super(message);
  }
}
