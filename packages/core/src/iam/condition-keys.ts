import type { Context } from "../service/context.js";
import type { RoleSession } from "../service/role.js";
import type { WireRequest } from "../service/wire.js";
import { callerArn, sessionUserId } from "./principal.js";

/** What a request gives each condition key. Names ignore case; `undefined` is an absent key. */
export type ConditionValues = Record<string, string | number | boolean | readonly string[] | undefined>;

/** The values of one key for this request, or nothing if it is absent. */
export type Lookup = (key: string) => readonly string[] | undefined;

/** The keys that come from the connection and the headers of any service's request. */
export function wireConditions({ remoteAddress, headers }: WireRequest): ConditionValues {
  return {
    "aws:SourceIp": remoteAddress.replace(/^::ffff:(?=\d+\.)/, ""),
    "aws:Referer": headers.referer,
    "aws:UserAgent": headers["user-agent"],
  };
}

/** Gathers the values only if a policy asks for one. */
export function lookupFor(context: Context, more: (() => ConditionValues) | undefined): Lookup {
  let values: Map<string, readonly string[]> | undefined;
  return (key) => {
    if (!values) {
      values = new Map();
      for (const [name, value] of Object.entries({ ...globalConditions(context), ...more?.() })) {
        if (value !== undefined)
          values.set(name.toLowerCase(), typeof value === "object" ? value : [String(value)]);
      }
    }
    return values.get(key.toLowerCase());
  };
}

function globalConditions(context: Context): ConditionValues {
  const { caller, accountId } = context;
  const user = caller.kind === "key" ? caller.accessKeyId : undefined;
  return {
    "aws:CurrentTime": new Date(context.now()).toISOString(),
    "aws:EpochTime": Math.floor(context.now() / 1000),
    "aws:RequestedRegion": context.region,
    "aws:ResourceAccount": accountId,
    // Bento's plain HTTP counts as AWS's HTTPS. The usual "deny without TLS" must not deny everything.
    "aws:SecureTransport": true,
    "aws:PrincipalType": user ? "User" : "Anonymous",
    "aws:PrincipalAccount": user ? accountId : "anonymous",
    "aws:PrincipalArn": caller.kind === "key" ? callerArn(accountId, caller) : undefined,
    "aws:PrincipalIsAWSService": user && false,
    "aws:ViaAWSService": false,
    "aws:userid": user ?? "anonymous",
    "aws:username": user,
    ...(caller.kind === "key" && caller.role && roleConditions(caller.role)),
  };
}

function roleConditions(role: RoleSession): ConditionValues {
  return {
    "aws:PrincipalType": "AssumedRole",
    "aws:PrincipalArn": role.roleArn,
    "aws:userid": sessionUserId(role),
    "aws:username": undefined,
    ...Object.fromEntries(
      Object.entries(role.tags).map(([key, value]) => [`aws:PrincipalTag/${key}`, value]),
    ),
    ...role.conditions,
  };
}
