import { notImplemented, s3Error } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import { changeSettings } from "../settings/setting.js";
import type { ValueOf } from "../settings/types.js";
import type { BucketRecord } from "../state.js";
import { readPayload } from "../wire/payload.js";
import { type Routes, route } from "../wire/route.js";
import { emptyResponse } from "../wire/write-headers.js";
import { xmlResponse } from "../wire/write-xml.js";
import { aclRoutes } from "./acl-routes.js";
import { putBucketPolicy } from "./policy.js";

export const accessRoutes: Routes = {
  ...aclRoutes,

  PutBucketPolicy: route<BucketInput & { Policy: string; ConfirmRemoveSelfBucketAccess?: boolean }>({
    read: async (request, input) => ({ Policy: (await readPayload(request, input)).toString() }),
    run(context, input) {
      // A key without limits keeps its hold on the policy, whatever the policy says.
      if (input.ConfirmRemoveSelfBucketAccess) throw notImplemented("ConfirmRemoveSelfBucketAccess");
      putBucketPolicy(context, openBucket(context, input, "s3:PutBucketPolicy"), input.Policy);
      return emptyResponse(204);
    },
  }),

  GetBucketPolicy: route<BucketInput>({
    run(context, input) {
      const { text } = policyOf(openBucket(context, input, "s3:GetBucketPolicy"));
      return { status: 200, headers: { "content-type": "application/json" }, body: text };
    },
  }),

  GetBucketPolicyStatus: route<BucketInput>({
    run(context, input) {
      const { isPublic } = policyOf(openBucket(context, input, "s3:GetBucketPolicyStatus"));
      return xmlResponse("PolicyStatus", { IsPublic: isPublic });
    },
  }),

  DeleteBucketPolicy: route<BucketInput>({
    run(context, input) {
      changeSettings(context, openBucket(context, input, "s3:DeleteBucketPolicy"), { policy: undefined });
      return emptyResponse(204);
    },
  }),
};

function policyOf({ name, settings }: BucketRecord): ValueOf<"policy"> {
  if (!settings.policy) throw s3Error("NoSuchBucketPolicy", { details: { BucketName: name } });
  return settings.policy;
}
