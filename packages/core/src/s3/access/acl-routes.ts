import type { Context } from "../../service/context.js";
import { ServiceError } from "../../service/service-error.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { s3Error } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput, ObjectInput } from "../input.js";
import { emitChange } from "../object/events.js";
import { openObject } from "../object/find.js";
import { replaceVersion } from "../object/versions.js";
import { grantee, oneOf, required, type Shape, struct, text, wrapped } from "../settings/shape.js";
import { readShaped, shapedContent } from "../settings/shape-xml.js";
import type { BucketRecord, Description } from "../state.js";
import { readPayload } from "../wire/payload.js";
import { type Routes, route } from "../wire/route.js";
import { emptyResponse } from "../wire/write-headers.js";
import { xmlResponse } from "../wire/write-xml.js";
import { checkAclAllowed, putBucketAcl } from "./acl.js";
import {
  type Acl,
  type AclHeaders,
  aclFromHeaders,
  checkGrant,
  checkUserId,
  type GivenGrant,
  hasAclHeaders,
  privateAcl,
} from "./grants.js";
import { ANONYMOUS_ID, ownerOf } from "./owner.js";

const ROOT = "AccessControlPolicy";

export const grantList: Shape = wrapped(
  "Grant",
  struct({
    Grantee: required(grantee),
    Permission: required(oneOf("READ", "WRITE", "READ_ACP", "WRITE_ACP", "FULL_CONTROL")),
  }),
);

const aclDocument = struct({
  Owner: required(struct({ ID: required(text), DisplayName: text })),
  Grants: { ...required(grantList), element: "AccessControlList" },
});

interface AclRequest extends AclHeaders {
  AccessControlPolicy?: { Owner: { ID: string }; Grants: GivenGrant[] };
}

export const aclRoutes: Routes = {
  GetBucketAcl: route<BucketInput>({
    run(context, input) {
      const bucket = openBucket(context, input, "s3:GetBucketAcl");
      return aclResponse(context, bucket, bucket.settings);
    },
  }),

  PutBucketAcl: route<BucketInput & AclRequest>({
    read: readAcl,
    run(context, input) {
      putBucketAcl(context, openBucket(context, input, "s3:PutBucketAcl"), requestedAcl(context, input));
      return emptyResponse(200);
    },
  }),

  GetObjectAcl: route<ObjectInput>({
    run(context, input) {
      const { bucket, version } = openObject(context, input, "s3:GetObjectAcl");
      return aclResponse(context, bucket, version);
    },
  }),

  PutObjectAcl: route<ObjectInput & AclRequest>({
    read: readAcl,
    run(context, input) {
      const found = openObject(context, input, "s3:PutObjectAcl");
      const { bucket, key, version } = found;
      const acl = requestedAcl(context, input, version.anonymousOwner);
      checkAclAllowed(context, bucket, acl, { action: "s3:PutObjectAcl", key });
      replaceVersion(context, found, { acl });
      // S3 sends no event for an ACL that stays as it was.
      if (JSON.stringify(acl) !== JSON.stringify(version.acl))
        emitChange(context, "ObjectAcl:Put", bucket, key, version);
      return emptyResponse(200, { VersionId: bucket.settings.versioning && version.versionId });
    },
  }),
};

async function readAcl(request: WireRequest, input: object): Promise<AclRequest> {
  const bytes = await readPayload(request, input);
  try {
    return bytes.length > 0 ? { AccessControlPolicy: readShaped(bytes, ROOT, aclDocument) } : {};
  } catch (error) {
    throw error instanceof ServiceError ? s3Error("MalformedACLError", error.extras) : error;
  }
}

function requestedAcl(context: Context, input: AclRequest, anonymousOwner?: boolean): Acl | undefined {
  const document = input.AccessControlPolicy;
  if (hasAclHeaders(input)) {
    if (document)
      throw s3Error("UnexpectedContent", { hint: "Give the ACL in headers or as a document, not both." });
    return aclFromHeaders(context, input, anonymousOwner);
  }
  if (!document) throw s3Error("MissingSecurityHeader", { details: { MissingHeaderName: "x-amz-acl" } });
  const ID = anonymousOwner ? ANONYMOUS_ID : ownerOf(context).ID;
  if (checkUserId(document.Owner.ID) === ID) return document.Grants.map((grant) => checkGrant(grant));
  throw s3Error("AccessDenied", { hint: `An ACL cannot change the owner, whose id is ${ID}.` });
}

function aclResponse(
  context: Context,
  { settings }: BucketRecord,
  stored: Pick<Description, "acl" | "anonymousOwner">,
): WireResponse {
  const { anonymousOwner, acl = privateAcl(context, anonymousOwner) } =
    settings.ownership === "BucketOwnerEnforced" ? {} : stored;
  const Owner = anonymousOwner ? { ID: ANONYMOUS_ID } : ownerOf(context);
  const Grants = acl.map(({ Grantee, Permission }) => ({
    Grantee: Grantee.ID === Owner.ID ? { ...Grantee, ...Owner } : Grantee,
    Permission,
  }));
  // S3 promises no order. Suites from the days of display names expect the groups first.
  if (context.options.defaults === "legacy")
    Grants.sort((a, b) => Number(!a.Grantee.URI) - Number(!b.Grantee.URI));
  return xmlResponse(ROOT, shapedContent(aclDocument, { Owner, Grants }));
}
