import type { WireRequest } from "./wire.js";

/** For `hasExpired`: a Version 2 signature says when it expires, but not when it was made. */
export const UNKNOWN_SIGNING_TIME: number = Number.NEGATIVE_INFINITY;

export const MOVED_CLOCK_HINT =
  "Signature Version 2 expires by the server's clock, so after moving s3.clock forward, presign with Version 4.";

export function isSignedWithV2({ headers, query }: WireRequest): boolean {
  return headers.authorization?.startsWith("AWS ") || query.has("AWSAccessKeyId");
}

/** Field names are lower-case. */
export function isFormSignedWithV2(fields: ReadonlyMap<string, string>): boolean {
  return !fields.has("x-amz-algorithm") && (fields.has("awsaccesskeyid") || fields.has("signature"));
}
