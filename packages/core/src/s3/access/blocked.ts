import { callerArn } from "../../iam/principal.js";
import type { Context } from "../../service/context.js";
import type { ServiceError } from "../../service/service-error.js";
import { s3Error } from "../errors.js";
import { arnOf } from "./authorize.js";

const BLOCKED = {
  BlockPublicAcls: "public access control lists (ACLs)",
  BlockPublicPolicy: "public policies",
};

/** The error for an ACL or a policy that the public access block forbids. */
export function blockedError(
  { caller, accountId }: Context,
  { action, bucket, key }: { action: string; bucket: string; key?: string },
  setting: keyof typeof BLOCKED,
): ServiceError {
  return s3Error("AccessDenied", {
    message:
      caller.kind === "key"
        ? `User: ${callerArn(accountId, caller)} is not authorized to perform: ${action} on resource: "${arnOf(bucket, key)}" because ${BLOCKED[setting]} are blocked by the ${setting} block public access setting.`
        : undefined,
    hint: `The bucket "${bucket}" blocks ${BLOCKED[setting]}, as new buckets do. Create it with publicAccessBlock: false, or call DeletePublicAccessBlock first.`,
  });
}
