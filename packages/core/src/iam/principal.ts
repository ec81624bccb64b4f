import { createHash } from "node:crypto";
import type { PolicyStatement } from "../api/options.js";
import type { Caller, Context } from "../service/context.js";
import type { RoleSession } from "../service/role.js";
import { listOf } from "./statements.js";

type KeyCaller = Extract<Caller, { kind: "key" }>;

/** A key with no role acts as an IAM user that is named after it. */
export function callerArn(accountId: string, { accessKeyId, role }: KeyCaller): string {
  return role ? sessionArn(role) : `arn:aws:iam::${accountId}:user/${accessKeyId}`;
}

/** It has the role's name, without its path. */
export function sessionArn({ roleArn, sessionName }: RoleSession): string {
  const [, partition, , , account] = roleArn.split(":");
  return `arn:${partition}:sts::${account}:assumed-role/${roleArn.split("/").at(-1)}/${sessionName}`;
}

/** The value of `aws:userid`. */
export function sessionUserId({ roleArn, sessionName }: RoleSession): string {
  return `AROA${createHash("sha256").update(roleArn).digest("hex").slice(0, 17).toUpperCase()}:${sessionName}`;
}

/** The canonical user id of the one account, which owns every bucket. */
export function canonicalUserId(accountId: string): string {
  return createHash("sha256").update(accountId).digest("hex");
}

/** Naming only the caller's `account` is enough to deny, but leaves allowing to the caller's own policy. */
export type PrincipalMatch = "caller" | "role" | "account" | "none";

export function matchPrincipal(statement: PolicyStatement, context: Context): PrincipalMatch {
  if (statement.NotPrincipal) return names(statement.NotPrincipal, context) === "none" ? "caller" : "none";
  // An identity policy names no principal.
  return statement.Principal ? names(statement.Principal, context) : "caller";
}

function names(
  principal: NonNullable<PolicyStatement["Principal"]>,
  { caller, accountId }: Context,
): PrincipalMatch {
  if (principal === "*") return "caller";
  const named = listOf(principal.AWS);
  if (named.includes("*")) return "caller";
  if (caller.kind !== "key") return "none";
  if (named.includes(callerArn(accountId, caller))) return "caller";
  if (caller.role && named.includes(caller.role.roleArn)) return "role";
  const account =
    named.includes(accountId) ||
    named.includes(`arn:aws:iam::${accountId}:root`) ||
    listOf(principal.CanonicalUser).includes(canonicalUserId(accountId));
  return account ? "account" : "none";
}
