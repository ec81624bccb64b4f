import type { Context } from "../../service/context.js";
import { invalidArgument, s3Error } from "../errors.js";
import type { Encryption } from "../state.js";

/** For what S3 lets no unsigned request do, whatever a policy allows. */
export function refuseAnonymous({ caller }: Context, deed: string): void {
  if (caller.kind !== "anonymous") return;
  throw s3Error("AccessDenied", {
    message: `Anonymous users cannot ${deed}.  Please authenticate.`,
    hint: "No policy or ACL can allow this. Sign the request, or use a presigned URL.",
  });
}

/** KMS must know who asks, so an object under it cannot be public. */
export function requireSignatureForKms({ caller }: Context, { type }: Encryption): void {
  if (caller.kind !== "anonymous" || !type.startsWith("aws:kms")) return;
  throw invalidArgument(
    "Requests specifying Server Side Encryption with AWS KMS managed keys require AWS Signature Version 4.",
    "Authorization",
    undefined,
    "An object under KMS cannot be public. Use a presigned URL, or AES256 as its encryption.",
  );
}
