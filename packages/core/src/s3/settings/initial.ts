import type { CreateBucketRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import type { Input } from "../input.js";
import type { BucketSettings } from "./types.js";

/** The settings of a new bucket. */
export function initialSettings({ options }: Context, input: Input<CreateBucketRequest>): BucketSettings {
  return {
    encryption: {
      ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "AES256" },
      BucketKeyEnabled: false,
      BlockedEncryptionTypes: { EncryptionType: [options.defaults === "legacy" ? "NONE" : "SSE-C"] },
    },
    ...(input.ObjectLockEnabledForBucket && {
      versioning: "Enabled",
      objectLock: { ObjectLockEnabled: "Enabled" },
    }),
  };
}
