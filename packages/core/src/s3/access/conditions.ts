import { type ConditionValues, wireConditions } from "../../iam/condition-keys.js";
import type { Context } from "../../service/context.js";
import type { WireRequest } from "../../service/wire.js";
import { DAY } from "../lifecycle/rules.js";
import { findUpload, type UploadInput } from "../multipart/uploads.js";
import type { Tag } from "../state.js";
import { HEADERS } from "../wire/members.js";
import type { Access } from "./authorize.js";
import { signatureVersion } from "./signature-version.js";
import { parseSigningTime } from "./signing-time.js";

/** The members whose header has a condition key of the same name. */
const HEADER_MEMBERS = [
  "ACL",
  "GrantFullControl",
  "GrantRead",
  "GrantReadACP",
  "GrantWrite",
  "GrantWriteACP",
  "IfMatch",
  "IfNoneMatch",
  "CopySource",
  "MetadataDirective",
  "ObjectOwnership",
  "SSECustomerAlgorithm",
  "SSEKMSKeyId",
  "ServerSideEncryption",
  "StorageClass",
  "WebsiteRedirectLocation",
];

interface KnownMembers {
  [member: string]: unknown;
  Prefix?: string;
  Delimiter?: string;
  MaxKeys?: number;
  VersionId?: string;
  Tagging?: string | readonly Tag[] | { TagSet?: readonly Tag[] };
  ObjectLockMode?: string;
  ObjectLockLegalHoldStatus?: string;
  ObjectLockRetainUntilDate?: Date;
  Retention?: { Mode?: string; RetainUntilDate?: Date };
  LegalHold?: { Status?: string };
  CreateBucketConfiguration?: { LocationConstraint?: string; Tags?: readonly Tag[] };
}

/** Operations know no HTTP, so the request that a context serves is kept here for its condition keys. */
export const requests: WeakMap<Context, WireRequest> = new WeakMap();

/** The values that a policy's conditions are held against. */
export function conditionsOf(context: Context, { bucket, version, input }: Access): ConditionValues {
  const members = input as KnownMembers;
  const request = requests.get(context);
  const upload = members.UploadId ? findUpload(context.store, input as UploadInput) : undefined;
  const bucketTags =
    typeof bucket === "object" && bucket.settings.abac === "Enabled" ? bucket.settings.tags : undefined;
  const newBucketTags = members.CreateBucketConfiguration?.Tags;
  return {
    ...upload?.conditions,
    ...writeConditions(context, input),
    ...(request && requestConditions(context, request)),
    ...tagConditions("s3:ExistingObjectTag", version?.deleteMarker ? undefined : version?.tags),
    ...tagConditions("s3:BucketTag", bucketTags),
    ...tagConditions("aws:ResourceTag", bucketTags),
    ...tagConditions("aws:RequestTag", newBucketTags),
    "aws:TagKeys": newBucketTags?.map(({ Key }) => Key),
    "s3:prefix": members.Prefix,
    "s3:delimiter": members.Delimiter,
    "s3:max-keys": members.MaxKeys,
    "s3:VersionId": members.VersionId,
    "s3:LocationConstraint": members.CreateBucketConfiguration?.LocationConstraint,
    "s3:ResourceAccount": context.accountId,
  };
}

/** What a write says of its object. A multipart upload keeps these for the requests that follow its first. */
export function writeConditions(context: Context, input: object): ConditionValues {
  const members = input as KnownMembers;
  const tags = requestTags(members);
  const until = members.ObjectLockRetainUntilDate ?? members.Retention?.RetainUntilDate;
  const values = {
    ...Object.fromEntries(
      HEADER_MEMBERS.map((member) => [`s3:${HEADERS[member]}`, members[member] as string]),
    ),
    ...tagConditions("s3:RequestObjectTag", tags),
    "s3:RequestObjectTagKeys": tags?.map(({ Key }) => Key),
    "s3:object-lock-mode": members.ObjectLockMode ?? members.Retention?.Mode,
    "s3:object-lock-legal-hold": members.ObjectLockLegalHoldStatus ?? members.LegalHold?.Status,
    "s3:object-lock-retain-until-date": until?.toISOString(),
    "s3:object-lock-remaining-retention-days": until && Math.ceil((until.getTime() - context.now()) / DAY),
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

function requestTags({ Tagging }: KnownMembers): readonly Tag[] | undefined {
  if (typeof Tagging === "string")
    return Array.from(new URLSearchParams(Tagging), ([Key, Value]) => ({ Key, Value }));
  return Tagging && "TagSet" in Tagging ? Tagging.TagSet : (Tagging as readonly Tag[] | undefined);
}

function tagConditions(prefix: string, tags: readonly Tag[] = []): ConditionValues {
  return Object.fromEntries(tags.map(({ Key, Value }) => [`${prefix}/${Key}`, Value]));
}

function requestConditions(context: Context, request: WireRequest): ConditionValues {
  const { headers, query } = request;
  const presignedAt = query.get("X-Amz-Date");
  const isPresigned = presignedAt !== null || query.has("AWSAccessKeyId");
  const isForm = headers["content-type"]?.startsWith("multipart/form-data") && "POST";
  const authType = headers.authorization
    ? "REST-HEADER"
    : isPresigned
      ? "REST-QUERY-STRING"
      : isForm || undefined;
  const signedAt = parseSigningTime(presignedAt);
  return {
    ...wireConditions(request),
    "s3:TlsVersion": 1.3,
    "s3:authType": authType,
    "s3:signatureversion": authType && signatureVersion(context),
    // Clients sign with the real time, wherever the server's clock has been moved.
    "s3:signatureAge": signedAt && Date.now() - signedAt,
    "s3:x-amz-content-sha256":
      headers["x-amz-content-sha256"] ?? (presignedAt ? "UNSIGNED-PAYLOAD" : undefined),
    "s3:ObjectCreationOperation": !query.has("uploads") && !query.has("partNumber"),
  };
}
