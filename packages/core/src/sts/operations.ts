import { callerArn, sessionUserId } from "../iam/principal.js";
import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import { assumeRole } from "./assume-role.js";
import { assumeRoleWithWebIdentity } from "./assume-role-with-web-identity.js";
import type { XmlFields } from "./query.js";

export function runOperation(context: Context, operation: string, input: Record<string, unknown>): XmlFields {
  if (operation === "AssumeRoleWithWebIdentity") return assumeRoleWithWebIdentity(context, input);
  if (operation !== "AssumeRole" && operation !== "GetCallerIdentity") {
    const what = operation === "Unknown" ? "a request with no Action" : operation;
    throw new ServiceError(
      "NotImplemented",
      501,
      `Bento does not support ${what}. Of STS it serves GetCallerIdentity, AssumeRole and AssumeRoleWithWebIdentity.`,
      { hint: "To use another emulator for STS, set AWS_ENDPOINT_URL_STS to its address." },
    );
  }
  if (context.caller.kind === "anonymous")
    throw new ServiceError("MissingAuthenticationToken", 403, "Request is missing Authentication Token");
  return operation === "AssumeRole" ? assumeRole(context, input) : getCallerIdentity(context);
}

function getCallerIdentity({ caller, accountId }: Context): XmlFields {
  if (caller.kind !== "key")
    return { Arn: `arn:aws:iam::${accountId}:root`, UserId: accountId, Account: accountId };
  const Arn = callerArn(accountId, caller);
  return {
    Arn,
    UserId: caller.role ? sessionUserId(caller.role) : caller.accessKeyId,
    Account: Arn.split(":")[4],
  };
}
