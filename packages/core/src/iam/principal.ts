import { createHash } from "node:crypto";
import type { PolicyStatement } from "../api/options.js";
import type { Context } from "../service/context.js";
import { listOf } from "./statements.js";

/** Each key acts as an IAM user that is named after it. */
export function callerArn(accountId: string, accessKeyId: string): string {
  return `arn:aws:iam::${accountId}:user/${accessKeyId}`;
}

/** The canonical user id of the one account, which owns every bucket. */
export function canonicalUserId(accountId: string): string {
  return createHash("sha256").update(accountId).digest("hex");
}

/** Naming only the caller's `account` is enough to deny, but leaves allowing to the caller's own policy. */
export type PrincipalMatch = "caller" | "account" | "none";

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
  if (named.includes(callerArn(accountId, caller.accessKeyId))) return "caller";
  const account =
    named.includes(accountId) ||
    named.includes(`arn:aws:iam::${accountId}:root`) ||
    listOf(principal.CanonicalUser).includes(canonicalUserId(accountId));
  return account ? "account" : "none";
}
