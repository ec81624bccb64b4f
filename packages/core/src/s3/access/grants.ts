import type { AclGrant, CannedAcl } from "../../api/bucket-documents.js";
import { canonicalUserId } from "../../iam/principal.js";
import type { Context } from "../../service/context.js";
import { invalidArgument, invalidRequest, s3Error } from "../errors.js";
import { HEADERS } from "../wire/members.js";

export type Acl = readonly AclGrant[];
export type Permission = AclGrant["Permission"];

export const ALL_USERS = "http://acs.amazonaws.com/groups/global/AllUsers";
export const AUTHENTICATED_USERS = "http://acs.amazonaws.com/groups/global/AuthenticatedUsers";
const LOG_DELIVERY = "http://acs.amazonaws.com/groups/s3/LogDelivery";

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

/** What each grants beside the owner's full control. There is one account, so some add nothing. */
const CANNED_ACLS: Readonly<Record<CannedAcl, Acl>> = {
  private: [],
  "public-read": toGroup(ALL_USERS, "READ"),
  "public-read-write": toGroup(ALL_USERS, "READ", "WRITE"),
  "authenticated-read": toGroup(AUTHENTICATED_USERS, "READ"),
  "log-delivery-write": toGroup(LOG_DELIVERY, "WRITE", "READ_ACP"),
  "aws-exec-read": [],
  "bucket-owner-read": [],
  "bucket-owner-full-control": [],
};

export function privateAcl({ accountId }: Context): Acl {
  return [{ Grantee: { Type: "CanonicalUser", ID: canonicalUserId(accountId) }, Permission: "FULL_CONTROL" }];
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
export function aclFromHeaders(context: Context, input: AclHeaders): Acl | undefined {
  const members = grantHeadersOf(input);
  if (members.length > 0) {
    if (input.ACL) throw invalidRequest("Specifying both Canned ACLs and Header Grants is not allowed");
    return members.flatMap((member) =>
      (input[member] as string)
        .split(",")
        .map((text) =>
          checkGrant({ Grantee: parseGrantee(text, member), Permission: GRANT_HEADERS[member] }),
        ),
    );
  }
  if (!input.ACL) return undefined;
  if (!Object.hasOwn(CANNED_ACLS, input.ACL)) {
    const hint = `"${input.ACL}" is not a canned ACL. They are: ${Object.keys(CANNED_ACLS).join(", ")}.`;
    throw invalidArgument("Invalid Argument", "x-amz-acl", input.ACL, hint);
  }
  const more = CANNED_ACLS[input.ACL as CannedAcl];
  return more.length > 0 ? [...privateAcl(context), ...more] : undefined;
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
export function checkGrant({ Grantee: { Type, ID, URI }, Permission }: GivenGrant): AclGrant {
  if (Type === "CanonicalUser") {
    if (/^[\da-f]{64}$/.test(ID ?? "")) return { Grantee: { Type, ID }, Permission };
    throw invalidArgument(
      "Invalid id",
      "CanonicalUser/ID",
      ID,
      "A canonical user id is 64 hexadecimal digits.",
    );
  }
  if (Type === "Group") {
    if ([ALL_USERS, AUTHENTICATED_USERS, LOG_DELIVERY].includes(URI ?? ""))
      return { Grantee: { Type, URI }, Permission };
    throw invalidArgument("Invalid group uri", "Group/URI", URI);
  }
  throw s3Error("UnresolvableGrantByEmailAddress", { hint: "Name the grantee by its canonical user id." });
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
