import type { BucketRecord, ObjectVersion, UploadRecord } from "../state.js";

/** The value of `x-amz-expiration` for a current version, if a rule will expire it. */
export function expirationOf(
  _bucket: BucketRecord,
  _key: string,
  _version: ObjectVersion,
): string | undefined {
  return undefined;
}

/** When a rule will abort this upload, if one will. */
export function abortOf(
  _bucket: BucketRecord,
  _upload: UploadRecord,
): { AbortDate: Date; AbortRuleId?: string } | undefined {
  return undefined;
}
