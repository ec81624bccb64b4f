import type { GetObjectRequest, HeadObjectOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Body } from "../../store/body.js";
import { isAllowed } from "../access/authorize.js";
import { requireSignatureForKms } from "../access/signature-version.js";
import { checksumMember } from "../checksums/algorithms.js";
import { checksumOutput } from "../checksums/stored.js";
import { invalidArgument, invalidRequest, s3Error } from "../errors.js";
import { checkHeaderText, toHeaderBytes } from "../header-text.js";
import type { Input } from "../input.js";
import { expirationOf } from "../lifecycle/forecast.js";
import type { ContentHeaders, ObjectVersion } from "../state.js";
import { PARAMETERS } from "../wire/members.js";
import { failedCondition, preconditionFailed, quoted } from "./conditions.js";
import { checkKeyForRead } from "./customer-key.js";
import { assertNoEncryptionHeader, type EncryptionInput, encryptionOutput } from "./encryption.js";
import type { FoundObject } from "./find.js";
import { requestedSpan, type Span } from "./range.js";
import { restoreHeader } from "./storage-class.js";
import { shownVersionId } from "./versions.js";

export type ReadInput = Input<GetObjectRequest> & EncryptionInput;

export interface ReadOutput
  extends Omit<HeadObjectOutput, keyof ContentHeaders | "StorageClass">,
    ContentHeaders {
  StorageClass?: string;
  /** The bytes that were asked for. */
  Body: Body;
}

const OVERRIDABLE = [
  "CacheControl",
  "ContentDisposition",
  "ContentEncoding",
  "ContentLanguage",
  "ContentType",
  "Expires",
] as const;

/** What GetObject and HeadObject share. */
export function readObject(context: Context, found: FoundObject, input: ReadInput): ReadOutput {
  const { bucket, key, version } = found;
  assertNoEncryptionHeader(input);
  requireSignatureForKms(context, version.encryption);
  checkKeyForRead(version.encryption, input);
  const headers = withOverrides(context, version.headers, input);
  checkConditions(context, version, input);
  const span = requestedSpan(version, input);
  const body = span ? version.body.slice(span.start, span.end) : version.body;
  return {
    Body: body,
    AcceptRanges: "bytes",
    LastModified: new Date(version.lastModified),
    ETag: quoted(version.etag),
    ContentRange:
      span && body.size > 0 ? `bytes ${span.start}-${span.end - 1}/${version.body.size}` : undefined,
    PartsCount: span?.part && version.parts?.length,
    VersionId: shownVersionId(bucket, version),
    Metadata: version.metadata,
    StorageClass: version.storageClass === "STANDARD" ? undefined : version.storageClass,
    Restore: version.restore && restoreHeader(version, context.now()),
    Expiration: input.VersionId === undefined ? expirationOf(bucket, key, version) : undefined,
    ...headers,
    // After those: Node garbles a Content-Disposition beyond ASCII once it has seen the length.
    ContentLength: body.size,
    ...encryptionOutput(version.encryption),
    ...guardedOutput(context, found, input),
    ...(input.ChecksumMode?.toUpperCase() === "ENABLED" && checksumOfSpan(context, version, span)),
  };
}

function checkConditions(context: Context, version: ObjectVersion, input: ReadInput): void {
  const failed = failedCondition(context, version, input);
  if (!failed) return;
  if (failed === "If-Match" || failed === "If-Unmodified-Since") throw preconditionFailed(failed, version);
  const { CacheControl, Expires } = version.headers;
  // Caches renew their copy from these.
  const headers = {
    etag: quoted(version.etag),
    "last-modified": new Date(version.lastModified).toUTCString(),
    ...(CacheControl && { "cache-control": toHeaderBytes(CacheControl) }),
    ...(Expires && { expires: toHeaderBytes(Expires) }),
  };
  throw s3Error("NotModified", { headers });
}

function withOverrides({ caller }: Context, stored: ContentHeaders, input: ReadInput): ContentHeaders {
  let headers = stored;
  for (const name of OVERRIDABLE) {
    const value = input[`Response${name}`];
    if (value === undefined) continue;
    if (caller.kind === "anonymous") {
      throw invalidRequest(
        "Request specific response headers cannot be used for anonymous GET requests.",
        "Presign the URL.",
      );
    }
    if (/[\u0100-\uffff]/.test(value)) {
      throw invalidArgument(
        "Header value cannot be represented using ISO-8859-1.",
        PARAMETERS[`Response${name}`] as string,
        value,
        "Percent-encode a file's name, as in: attachment; filename*=UTF-8''%E2%82%AC.txt",
      );
    }
    headers = { ...headers, [name]: checkHeaderText(`Response${name}`, value) };
  }
  return headers;
}

/** The members that S3 leaves out for a caller who could not ask for them directly. */
function guardedOutput(
  context: Context,
  found: FoundObject,
  input: ReadInput,
): Pick<ReadOutput, "TagCount" | `ObjectLock${"Mode" | "RetainUntilDate" | "LegalHoldStatus"}`> {
  const { tags, retention, legalHold } = found.version;
  const may = (action: string): boolean => isAllowed(context, { action, ...found, input });
  return {
    ...(tags.length > 0 && may("s3:GetObjectTagging") && { TagCount: tags.length }),
    ...(retention &&
      may("s3:GetObjectRetention") && {
        ObjectLockMode: retention.mode,
        ObjectLockRetainUntilDate: new Date(retention.until),
      }),
    ...(legalHold && may("s3:GetObjectLegalHold") && { ObjectLockLegalHoldStatus: legalHold }),
  };
}

/** A checksum is sent only with the very bytes that it covers. */
function checksumOfSpan(
  context: Context,
  version: ObjectVersion,
  span: Span | undefined,
): object | undefined {
  const { algorithm, type } = version.checksum;
  if (span?.part?.checksum && type === "COMPOSITE")
    return { ...checksumMember(algorithm, span.part.checksum), ChecksumType: type };
  return !span || span.end - span.start === version.body.size ? checksumOutput(context, version) : undefined;
}
