import * as iam from "../../iam/authorize.js";
import { canonicalUserId } from "../../iam/principal.js";
import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import { type BucketRecord, type ObjectVersion, type Version, versionsOf } from "../state.js";
import { conditionsOf } from "./conditions.js";
import { type Acl, ALL_USERS, AUTHENTICATED_USERS, type Permission } from "./grants.js";

export interface Access {
  /** Such as `s3:GetObject`. */
  action: string;
  /** A name alone for a bucket that is about to be created; absent for ListBuckets. */
  bucket?: BucketRecord | string;
  key?: string;
  /** The version acted on, where it exists: its ACL and tags may decide. */
  version?: Version;
  /** The operation's input, from which condition keys are read. */
  input: object;
}

const BY_BUCKET_ACL: Readonly<Record<string, Permission>> = {
  "s3:ListBucket": "READ",
  "s3:ListBucketVersions": "READ",
  "s3:ListBucketMultipartUploads": "READ",
  "s3:PutObject": "WRITE",
  "s3:DeleteObject": "WRITE",
  "s3:GetBucketAcl": "READ_ACP",
  "s3:PutBucketAcl": "WRITE_ACP",
};

const BY_OBJECT_ACL: Readonly<Record<string, Permission>> = {
  "s3:GetObject": "READ",
  "s3:GetObjectVersion": "READ",
  "s3:GetObjectAttributes": "READ",
  "s3:GetObjectVersionAttributes": "READ",
  "s3:GetObjectAcl": "READ_ACP",
  "s3:GetObjectVersionAcl": "READ_ACP",
  "s3:PutObjectAcl": "WRITE_ACP",
  "s3:PutObjectVersionAcl": "WRITE_ACP",
};

/** Whoever may write an object may give it these as it is written. */
const WITH_NEW_OBJECT = ["s3:PutObjectAcl", "s3:PutObjectTagging"];

export function arnOf(bucket: string, key?: string): string {
  return key === undefined ? `arn:aws:s3:::${bucket}` : `arn:aws:s3:::${bucket}/${key}`;
}

/** Notes that the request needs this permission, and throws `AccessDenied` if the caller lacks it. */
export function authorize(context: Context, access: Access): void {
  iam.authorize(context, permissionFor(context, access));
  checkOwnership(context, access);
  const { bucket } = access;
  if (
    context.caller.kind === "anonymous" &&
    typeof bucket === "object" &&
    bucket.settings.payer === "Requester"
  ) {
    throw s3Error("AccessDenied", {
      hint: `The bucket "${bucket.name}" has requester pays on, so it serves no unsigned request. Sign it, or use a presigned URL.`,
    });
  }
}

/** No policy reaches an object that the account does not own. Only its ACL does. */
function checkOwnership({ caller, accountId }: Context, { action, bucket, key, version }: Access): void {
  const needed = BY_OBJECT_ACL[action];
  if (caller.kind !== "key" || !needed || typeof bucket !== "object" || !hasAnonymousOwner(bucket, version))
    return;
  const names = [canonicalUserId(accountId), ALL_USERS, AUTHENTICATED_USERS];
  if (grants(version.acl, needed, names)) return;
  throw s3Error("AccessDenied", {
    hint: `An unsigned request wrote "${key}" while the bucket had ACLs on, so it belongs to the anonymous user. Write it with the ACL bucket-owner-full-control, or with a presigned URL.`,
  });
}

function hasAnonymousOwner(
  { settings }: BucketRecord,
  version: Version | undefined,
): version is ObjectVersion {
  return (
    !version?.deleteMarker && version?.anonymousOwner === true && settings.ownership !== "BucketOwnerEnforced"
  );
}

export function isAllowed(context: Context, access: Access): boolean {
  return iam.isAllowed(context, permissionFor(context, access));
}

function permissionFor(context: Context, access: Access): iam.Permission {
  const { action, bucket, key } = access;
  const name = typeof bucket === "object" ? bucket.name : bucket;
  const resource = name === undefined ? "*" : arnOf(name, key);
  const conditions = (): ReturnType<typeof conditionsOf> => conditionsOf(context, access);
  if (typeof bucket !== "object") return { action, resource, conditions };
  const { caller } = context;
  const { policy, publicAccessBlock } = bucket.settings;
  // Like the account's root user, a key without limits cannot lock itself out of a bucket's policy.
  const exempt = caller.kind === "key" && !caller.policy && !caller.role && action.endsWith("BucketPolicy");
  return {
    action,
    resource,
    conditions,
    policy: exempt ? undefined : policy?.document,
    policyOnlyDenies:
      caller.kind === "anonymous" && policy?.isPublic && publicAccessBlock?.RestrictPublicBuckets,
    granted: grantedByAcl(context, bucket, access),
  };
}

function grantedByAcl(context: Context, bucket: BucketRecord, { action, key, version }: Access): boolean {
  const { caller, store, options } = context;
  const { ownership, publicAccessBlock, acl } = bucket.settings;
  if (ownership === "BucketOwnerEnforced") return false;
  const isOwner = (owned: Version | undefined): boolean =>
    caller.kind === "anonymous" && hasAnonymousOwner(bucket, owned);
  if (BY_OBJECT_ACL[action] && isOwner(version)) return true;
  if (publicAccessBlock?.IgnorePublicAcls) return false;
  const groups = caller.kind === "key" ? [ALL_USERS, AUTHENTICATED_USERS] : [ALL_USERS];
  if (!version && WITH_NEW_OBJECT.includes(action)) return grants(acl, "WRITE", groups);
  if (BY_BUCKET_ACL[action] === "WRITE" && caller.kind === "anonymous" && options.defaults !== "legacy") {
    // WRITE once covered any object. Today it replaces and deletes only the caller's own.
    const [current] = versionsOf(store, bucket.name, key ?? "");
    if (current && !current.deleteMarker && !isOwner(current)) return false;
  }
  const objectAcl = version && !version.deleteMarker ? version.acl : undefined;
  return grants(acl, BY_BUCKET_ACL[action], groups) || grants(objectAcl, BY_OBJECT_ACL[action], groups);
}

/** `names` are the caller's canonical id and the URIs of its groups. */
function grants(acl: Acl | undefined, needed: Permission | undefined, names: string[]): boolean {
  return (
    needed !== undefined &&
    (acl ?? []).some(
      ({ Grantee: { ID, URI }, Permission }) =>
        (Permission === needed || Permission === "FULL_CONTROL") && names.includes(ID ?? URI ?? ""),
    )
  );
}
