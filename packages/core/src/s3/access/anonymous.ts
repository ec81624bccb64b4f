import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";

/** For what S3 lets no unsigned request do, whatever a policy allows. */
export function assertSigned({ caller }: Context, deed: string): void {
  if (caller.kind !== "anonymous") return;
  throw s3Error("AccessDenied", {
    message: `Anonymous users cannot ${deed}.  Please authenticate.`,
    hint: "No policy or ACL can allow this. Sign the request, or use a presigned URL.",
  });
}
