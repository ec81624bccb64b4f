import type { ServerSideEncryptionRule } from "@aws-sdk/client-s3";
import type { Context } from "../../../service/context.js";
import { invalidArgument } from "../../errors.js";
import { holding, type Setting } from "../setting.js";
import { boolean, oneOf, repeated, required, type Shape, struct, text } from "../shape.js";

export const encryptionRule: Shape = struct({
  ApplyServerSideEncryptionByDefault: struct({
    SSEAlgorithm: required(oneOf("AES256", "aws:kms", "aws:kms:dsse")),
    KMSMasterKeyID: text,
  }),
  BucketKeyEnabled: boolean,
  BlockedEncryptionTypes: struct({ EncryptionType: repeated("EncryptionType", oneOf("NONE", "SSE-C")) }),
});

export function defaultEncryption({ options }: Context): ServerSideEncryptionRule {
  return {
    ApplyServerSideEncryptionByDefault: { SSEAlgorithm: "AES256" },
    BucketKeyEnabled: false,
    BlockedEncryptionTypes: { EncryptionType: [options.defaults === "legacy" ? "NONE" : "SSE-C"] },
  };
}

export const encryption: Setting<"encryption"> = {
  field: "encryption",
  operation: "BucketEncryption",
  action: "EncryptionConfiguration",
  deletion: "DeleteBucketEncryption",
  document: holding("ServerSideEncryptionConfiguration", "Rule", required(encryptionRule)),
  fallback: defaultEncryption,
  alongside: (rule) => ({ encryptionWasPut: rule && true }),
  check(rule, { settings }) {
    const { SSEAlgorithm, KMSMasterKeyID } = rule.ApplyServerSideEncryptionByDefault ?? {};
    if (KMSMasterKeyID && SSEAlgorithm === "AES256") {
      throw invalidArgument(
        "a KMSMasterKeyID is not applicable if the default sse algorithm is not aws:kms or aws:kms:dsse",
        "ApplyServerSideEncryptionByDefault",
      );
    }
    const blocked = rule.BlockedEncryptionTypes?.EncryptionType;
    if (rule.BlockedEncryptionTypes && blocked?.length !== 1) {
      throw invalidArgument("Specify either NONE or SSE-C", "BlockedEncryptionTypes", blocked?.join());
    }
    // What a rule leaves out, the default encryption or the blocked types, stays as it was.
    return { ...settings.encryption, ...(SSEAlgorithm && { BucketKeyEnabled: false }), ...rule };
  },
};
