import type { Context } from "../../service/context.js";
import type { ServiceError } from "../../service/service-error.js";
import { authorize } from "../access/authorize.js";
import { s3Error } from "../errors.js";
import type { ObjectInput } from "../input.js";
import type { BucketRecord, ObjectVersion } from "../state.js";
import { currentVersion, noSuchKey } from "./find.js";

export interface WriteConditions {
  IfMatch?: string;
  IfNoneMatch?: string;
}

export interface ReadConditions extends WriteConditions {
  IfModifiedSince?: Date;
  IfUnmodifiedSince?: Date;
}

export type Condition = "If-Match" | "If-Unmodified-Since" | "If-None-Match" | "If-Modified-Since";

export function quoted(etag: string): string {
  return `"${etag}"`;
}

export function unquoted(etag: string): string {
  return etag.trim().replace(/^"|"$/g, "");
}

/**
 * The first condition of a read that does not hold. An ETag condition overrides the matching date condition.
 */
export function failedCondition(
  context: Context,
  { etag, lastModified }: ObjectVersion,
  input: ReadConditions,
): Condition | undefined {
  const { IfMatch, IfNoneMatch, IfModifiedSince, IfUnmodifiedSince } = input;
  if (IfMatch !== undefined) {
    if (!matches(IfMatch, etag)) return "If-Match";
  } else if (IfUnmodifiedSince && lastModified > IfUnmodifiedSince.getTime()) return "If-Unmodified-Since";
  // This comparison alone is a weak one.
  if (IfNoneMatch !== undefined)
    return matches(IfNoneMatch.replaceAll("W/", ""), etag) ? "If-None-Match" : undefined;
  const since = IfModifiedSince?.getTime();
  return since !== undefined && lastModified <= since && since <= context.now()
    ? "If-Modified-Since"
    : undefined;
}

export function preconditionFailed(condition: string, version: ObjectVersion): ServiceError {
  return s3Error("PreconditionFailed", {
    details: { Condition: condition },
    hint: `${condition} does not hold: the object exists with the ETag ${quoted(version.etag)}, from ${new Date(version.lastModified).toISOString()}.`,
  });
}

export function isConditional({ IfMatch, IfNoneMatch }: WriteConditions): boolean {
  return IfMatch !== undefined || IfNoneMatch !== undefined;
}

/** For a conditional write that another change to its key got in the way of. */
export function writeConflict(
  { Key, IfMatch }: { Key?: string } & WriteConditions,
  hint: string,
): ServiceError {
  const Condition = IfMatch === undefined ? "If-None-Match" : "If-Match";
  return s3Error("ConditionalRequestConflict", { details: { Condition, Key }, hint });
}

/** Call with no `await` before the write, so that one racer alone can pass. */
export function checkWriteConditions(
  context: Context,
  bucket: BucketRecord,
  input: ObjectInput & WriteConditions,
): void {
  const { IfMatch, IfNoneMatch, Key: key } = input;
  if (!isConditional(input)) return;
  if (IfMatch !== undefined && IfNoneMatch !== undefined) {
    const reason = "Multiple conditional request headers present in the request";
    throw unsupported("If-Match,If-None-Match", "A write takes one condition, not both.", reason);
  }
  if (IfNoneMatch !== undefined && IfNoneMatch !== "*")
    throw unsupported("If-None-Match", "On a write, If-None-Match takes only *.");
  if (IfMatch === "*") throw unsupported("If-Match", "On a write, If-Match takes an ETag, not *.");
  const version = currentVersion(context.store, bucket.name, key);
  if (IfMatch !== undefined) {
    authorize(context, { action: "s3:GetObject", bucket, key, version, input });
    checkCurrentEtag(context, input, IfMatch);
  } else if (version) throw preconditionFailed("If-None-Match", version);
}

/** `If-Match` on a write or a delete, which looks at the current version alone. */
export function checkCurrentEtag({ store }: Context, input: ObjectInput, expected: string): void {
  const version = currentVersion(store, input.Bucket, input.Key);
  if (!version) throw noSuchKey(store, input);
  if (!matches(expected, version.etag)) throw preconditionFailed("If-Match", version);
}

function matches(list: string, etag: string): boolean {
  return list.split(",").some((item) => item.trim() === "*" || unquoted(item) === etag);
}

function unsupported(
  Header: string,
  hint: string,
  additionalMessage = `We don't accept the provided value of ${Header} header for this API`,
): ServiceError {
  return s3Error("NotImplemented", { details: { Header, additionalMessage }, hint });
}
