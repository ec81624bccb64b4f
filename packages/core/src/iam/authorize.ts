import type { Context } from "../service/context.js";
import { ServiceError } from "../service/service-error.js";
import { lookupFor } from "./condition-keys.js";
import { evaluate, type Verdict } from "./evaluate.js";
import type { Denial, Permission } from "./permission.js";
import { callerArn } from "./principal.js";
import { denyRole } from "./role-denial.js";

export type { Permission };

const READS = /:(Get|List|Query|Describe|InvokeModel|Rerank|Retrieve)/;

/** Notes that the request needs this permission, and throws `AccessDenied` if the caller lacks it. */
export function authorize(context: Context, permission: Permission): void {
  const { action, resource } = permission;
  context.needed(action, resource);
  const denial = deny(context, permission);
  if (!denial) return;
  const { caller, accountId } = context;
  const shown = action.startsWith("s3:") ? `"${resource}"` : resource;
  const message =
    caller.kind === "key"
      ? `User: ${callerArn(accountId, caller)} is not authorized to perform: ${action} on resource: ${shown} ${denial.cause}`
      : "Access Denied";
  const who = caller.kind === "key" && caller.role ? ` for ${caller.role.label}` : "";
  throw new ServiceError("AccessDenied", 403, message, {
    hint: `${action} on ${resource} was denied${who}: ${denial.reason}`,
  });
}

/** For a permission that changes an answer without being needed for it. */
export function isAllowed(context: Context, permission: Permission): boolean {
  return deny(context, permission) === undefined;
}

/** A key that acts as a role keeps its own limits too. */
function deny(context: Context, permission: Permission): Denial | undefined {
  const { caller } = context;
  const denial = denyCaller(context, permission);
  if (denial || caller.kind !== "key" || !caller.role) return denial;
  return denyRole(context, caller.role, permission, lookupFor(context, permission.conditions));
}

/** AWS's order within one account: any explicit deny, then any allow, else an implicit deny. */
function denyCaller(context: Context, permission: Permission): Denial | undefined {
  const { caller } = context;
  if (caller.kind === "trusted") return undefined;
  const key = caller.kind === "key" ? caller : undefined;
  if (key && !key.policy && !key.readOnly && !permission.policy) return undefined;

  const lookup = lookupFor(context, permission.conditions);
  const own = key?.policy && evaluate(key.policy, context, permission, lookup);
  const resources = permission.policy && evaluate(permission.policy, context, permission, lookup);
  if (own?.deniedBy) {
    return {
      cause: "with an explicit deny in an identity-based policy",
      reason: `${own.deniedBy} of the policy of the key ${key?.accessKeyId} denies it.`,
    };
  }
  if (resources?.deniedBy) {
    return {
      cause: "with an explicit deny in a resource-based policy",
      reason: `${resources.deniedBy} of the bucket's policy denies it.`,
    };
  }
  const cause = `because no identity-based policy allows the ${permission.action} action`;
  if (key?.readOnly && !READS.test(permission.action)) {
    return { cause, reason: `the key ${key.accessKeyId} is read-only. Use a key without "readOnly".` };
  }
  if ((key && !own) || own?.allows || permission.granted) return undefined;
  if (resources?.allows && !permission.policyOnlyDenies) return undefined;
  return { cause, reason: whyNotAllowed(key?.accessKeyId, own, resources) };
}

function whyNotAllowed(key: string | undefined, own?: Verdict, resources?: Verdict): string {
  if (resources?.allows) {
    return "the bucket's policy is public, and RestrictPublicBuckets in its public access block sets that aside.";
  }
  const nearMiss = own?.nearMiss ?? resources?.nearMiss;
  if (nearMiss) {
    const policy = own?.nearMiss ? `the policy of the key ${key}` : "the bucket's policy";
    return `${nearMiss.statement} of ${policy} would allow it, but the request does not meet its condition ${nearMiss.condition}.`;
  }
  return key === undefined
    ? "the request is not signed, and nothing makes this public. Sign it, or use a presigned URL."
    : `the policy of the key ${key} does not allow it. Add the action and the resource to that policy.`;
}
