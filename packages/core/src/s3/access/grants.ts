import type { AclGrant, CannedAcl } from "../../api/bucket-documents.js";
import { canonicalUserId } from "../../iam/principal.js";
import type { Context } from "../../service/context.js";
import { invalidArgument, invalidRequest, s3Error } from "../errors.js";
import { HEADERS } from "../wire/members.js";
import { ANONYMOUS_ID } from "./owner.js";

export type Acl = readonly AclGrant[];
export type Permission = AclGrant["Permission"];

export const ALL_USERS = "http://acs.amazonaws.com/groups/global/AllUsers";
export const AUTHENTICATED_USERS = "http://acs.amazonaws.com/groups/global/AuthenticatedUsers";
const LOG_DELIVERY = "http://acs.amazonaws.com/groups/s3/LogDelivery";

const EC2_ID = "6aa5a366c34c1cbe25dc49211496e913e0351eb0e8c37aa3477e40942ec6b97c";

const GRANT_HEADERS = {
  GrantRead: "READ",
  GrantWrite: "WRITE",
  GrantReadACP: "READ_ACP",
  GrantWriteACP: "WRITE_ACP",
  GrantFullControl: "FULL_CONTROL",
} as const;

/** A canned ACL or grants, as a request's headers give them. */
export type AclHeaders = { ACL?: string } & { [Member in keyof typeof GRANT_HEADERS]?: string };

function toGroup(URI: string, ...permissions: Permission[]): AclGrant[] {
  return permissions.map((Permission) => ({ Grantee: { Type: "Group", URI }, Permission }));
}

function toUser(ID: string, Permission: Permission): AclGrant[] {
  return [{ Grantee: { Type: "CanonicalUser", ID }, Permission }];
}

/** What these grant the bucket's owner, on an object that is someone else's. */
const TO_BUCKET_OWNER: Readonly<Record<string, Permission>> = {
  "bucket-owner-read": "READ",
  "bucket-owner-full-control": "FULL_CONTROL",
};

/** What each grants beside the owner's full control. */
const CANNED_ACLS: Readonly<Record<CannedAcl, Acl>> = {
  private: [],
  "public-read": toGroup(ALL_USERS, "READ"),
  "public-read-write": toGroup(ALL_USERS, "READ", "WRITE"),
  "authenticated-read": toGroup(AUTHENTICATED_USERS, "READ"),
  "log-delivery-write": toGroup(LOG_DELIVERY, "WRITE", "READ_ACP"),
  "aws-exec-read": toUser(EC2_ID, "READ"),
  "bucket-owner-read": [],
  "bucket-owner-full-control": [],
};

export function privateAcl({ accountId }: Context, anonymousOwner?: boolean): Acl {
  return toUser(anonymousOwner ? ANONYMOUS_ID : canonicalUserId(accountId), "FULL_CONTROL");
}

export function hasAclHeaders(input: AclHeaders): boolean {
  return input.ACL !== undefined || grantHeadersOf(input).length > 0;
}

function grantHeadersOf(input: AclHeaders): (keyof typeof GRANT_HEADERS)[] {
  return (Object.keys(GRANT_HEADERS) as (keyof typeof GRANT_HEADERS)[]).filter(
    (name) => input[name] !== undefined,
  );
}

/** The ACL that the headers ask for; none if it is private. */
export function aclFromHeaders(
  context: Context,
  input: AclHeaders,
  anonymousOwner?: boolean,
): Acl | undefined {
  const members = grantHeadersOf(input);
  if (members.length > 0) {
    if (input.ACL) throw invalidRequest("Specifying both Canned ACLs and Header Grants is not allowed");
    return members.flatMap((member) =>
      (input[member] as string)
        .split(",")
        .map((text) =>
          checkGrant({ Grantee: parseGrantee(text, member), Permission: GRANT_HEADERS[member] }, true),
        ),
    );
  }
  if (!input.ACL) return undefined;
  if (!Object.hasOwn(CANNED_ACLS, input.ACL)) {
    const hint = `"${input.ACL}" is not a canned ACL. They are: ${Object.keys(CANNED_ACLS).join(", ")}.`;
    throw invalidArgument("", "x-amz-acl", input.ACL, hint);
  }
  const shared = anonymousOwner && TO_BUCKET_OWNER[input.ACL];
  const more = shared
    ? toUser(canonicalUserId(context.accountId), shared)
    : CANNED_ACLS[input.ACL as CannedAcl];
  return more.length > 0 ? [...privateAcl(context, anonymousOwner), ...more] : undefined;
}

export interface GivenGrant {
  Grantee: { Type: string; ID?: string; URI?: string };
  Permission: Permission;
}

function parseGrantee(text: string, member: string): GivenGrant["Grantee"] {
  const [, kind = "", value] = /^(id|uri|emailaddress) ?= ?"?([^"]*)"?$/i.exec(text.trim()) ?? [];
  if (value === undefined) {
    throw invalidArgument(
      "Argument format not recognized",
      HEADERS[member] as string,
      text,
      'Write id="..." or uri="...".',
    );
  }
  if (kind.toLowerCase() === "id") return { Type: "CanonicalUser", ID: value };
  return kind.toLowerCase() === "uri" ? { Type: "Group", URI: value } : { Type: "AmazonCustomerByEmail" };
}

/** The grant as it is stored. Any well-formed id is taken for some other account's. */
export function checkGrant(
  { Grantee: { Type, ID, URI }, Permission }: GivenGrant,
  inHeader = false,
): AclGrant {
  if (Type === "CanonicalUser") {
    return { Grantee: { Type, ID: checkUserId(ID, inHeader) }, Permission };
  }
  if (Type === "Group") {
    if ([ALL_USERS, AUTHENTICATED_USERS, LOG_DELIVERY].includes(URI ?? ""))
      return { Grantee: { Type, URI }, Permission };
    throw invalidArgument("Invalid group uri", inHeader ? "uri" : "Group/URI", URI);
  }
  throw s3Error("UnresolvableGrantByEmailAddress", { hint: "Name the grantee by its canonical user id." });
}

export function checkUserId(id: string | undefined, inHeader = false): string {
  if (id !== undefined && (id === ANONYMOUS_ID || /^[\da-f]{64}$/.test(id))) return id;
  throw invalidArgument(
    "Invalid id",
    inHeader ? "id" : "CanonicalUser/ID",
    id,
    "A canonical user id is 64 hexadecimal digits.",
  );
}

export function isPublicAcl(acl: Acl | undefined): boolean {
  return (
    acl?.some(({ Grantee }) => Grantee.URI === ALL_USERS || Grantee.URI === AUTHENTICATED_USERS) ?? false
  );
}

export function grantsToOthers({ accountId }: Context, acl: Acl | undefined): boolean {
  return acl?.some(({ Grantee }) => Grantee.ID !== canonicalUserId(accountId)) ?? false;
}

/** The name of the canned ACL that makes these grants, if one does. */
export function cannedNameOf(context: Context, acl: Acl | undefined): CannedAcl | undefined {
  const describe = (grants: Acl): string =>
    grants
      .map(({ Grantee, Permission }) => `${Grantee.ID ?? Grantee.URI} ${Permission}`)
      .sort()
      .join();
  const owner = privateAcl(context);
  const names = Object.keys(CANNED_ACLS) as CannedAcl[];
  return names.find((name) => describe([...owner, ...CANNED_ACLS[name]]) === describe(acl ?? owner));
}
