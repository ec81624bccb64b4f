import { s3Error } from "../errors.js";

/** The most that one request may write or copy. */
export const MAX_WRITE = 5 * 1024 ** 3;

export function checkSize(size: number): void {
  if (size <= MAX_WRITE) return;
  throw s3Error("EntityTooLarge", {
    details: { ProposedSize: size, MaxSizeAllowed: MAX_WRITE },
    hint: "One request may carry 5 GiB. Use a multipart upload, with parts of that size at most.",
  });
}
