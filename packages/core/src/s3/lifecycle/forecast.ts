import type { LifecycleRule } from "../../api/bucket-documents.js";
import type { BucketRecord, ObjectVersion, UploadRecord } from "../state.js";
import { daysAfter, dueTime, rulesFor } from "./rules.js";

// A rule may ask for more days than a date can hold.
const LATEST = Date.UTC(9999, 11, 31);

/** The value of `x-amz-expiration` for a current version, if a rule will expire it. */
export function expirationOf(bucket: BucketRecord, key: string, version: ObjectVersion): string | undefined {
  if (!bucket.settings.lifecycle) return undefined;
  const first = earliest(rulesFor(bucket, key, version), (rule) =>
    dueTime(rule.Expiration, version.lastModified),
  );
  return first && `expiry-date="${first.date.toUTCString()}", rule-id="${first.id}"`;
}

/** When a rule will abort this upload, if one will. */
export function abortOf(
  bucket: BucketRecord,
  upload: UploadRecord,
): { AbortDate: Date; AbortRuleId?: string } | undefined {
  const first = earliest(
    rulesFor(bucket, upload.key),
    ({ AbortIncompleteMultipartUpload: abort }) =>
      abort && daysAfter(upload.initiated, abort.DaysAfterInitiation),
  );
  return first && { AbortDate: first.date, AbortRuleId: first.id };
}

function earliest(
  rules: LifecycleRule[],
  timeOf: (rule: LifecycleRule) => number | undefined,
): { date: Date; id?: string } | undefined {
  let first: { time: number; id?: string } | undefined;
  for (const rule of rules) {
    const time = timeOf(rule);
    if (time !== undefined && (!first || time < first.time)) first = { time, id: rule.ID };
  }
  return first && { date: new Date(Math.min(first.time, LATEST)), id: first.id };
}
