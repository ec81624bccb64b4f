import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import { changeSettings } from "../settings/setting.js";
import type { BucketRecord, Description } from "../state.js";
import { authorize } from "./authorize.js";
import { blockedError } from "./blocked.js";
import {
  type Acl,
  type AclHeaders,
  aclFromHeaders,
  grantsToOthers,
  hasAclHeaders,
  isPublicAcl,
} from "./grants.js";

export type { Acl };
export type AclInput = AclHeaders & { Key: string };

/** The owner and the ACL of a new object. A private one has no ACL. */
export function newObjectAccess(
  context: Context,
  bucket: BucketRecord,
  input: AclInput,
): Pick<Description, "acl" | "anonymousOwner"> {
  const { ownership } = bucket.settings;
  const isHandedOver =
    ownership === "BucketOwnerEnforced" ||
    (ownership === "BucketOwnerPreferred" && input.ACL === "bucket-owner-full-control");
  const anonymousOwner = (context.caller.kind === "anonymous" && !isHandedOver) || undefined;
  if (!hasAclHeaders(input)) return { anonymousOwner };
  const acl = aclFromHeaders(context, input, anonymousOwner);
  authorize(context, { action: "s3:PutObjectAcl", bucket, key: input.Key, input });
  // Many clients send "private" by default, which S3 accepts with ACLs off.
  if (ownership === "BucketOwnerEnforced" && !grantsToOthers(context, acl)) return {};
  checkAclAllowed(context, bucket, acl, { action: "s3:PutObject", key: input.Key });
  return { acl, anonymousOwner };
}

export function putBucketAcl(context: Context, bucket: BucketRecord, acl: Acl | undefined): BucketRecord {
  checkAclAllowed(context, bucket, acl, { action: "s3:PutBucketAcl" });
  return changeSettings(context, bucket, { acl });
}

/** Throws for an ACL that the bucket's ownership controls or public access block rule out. */
export function checkAclAllowed(
  context: Context,
  bucket: BucketRecord,
  acl: Acl | undefined,
  { action, key }: { action: string; key?: string },
): void {
  if (bucket.settings.ownership === "BucketOwnerEnforced") {
    throw s3Error("AccessControlListNotSupported", {
      hint: 'New buckets have ACLs off. Leave the ACL out; or, if the real bucket has them on, create this one with ownership: "ObjectWriter", or set Bento\'s "defaults" option to "legacy".',
    });
  }
  if (bucket.settings.publicAccessBlock?.BlockPublicAcls && isPublicAcl(acl)) {
    throw blockedError(context, { action, bucket: bucket.name, key }, "BlockPublicAcls");
  }
}
