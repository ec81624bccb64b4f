import type { Context } from "../service/context.js";
import { permit } from "./access.js";
import type { Address } from "./address.js";
import { invalid } from "./errors.js";
import { oneOf, type Shape, structure, text } from "./shapes.js";
import type { Encryption, Tags } from "./state.js";
import { mergeTags, requestTagConditions, tagsShape } from "./tags.js";

/** What vector buckets and indexes are both created with. */
export interface CreationInput {
  encryptionConfiguration?: Partial<Encryption>;
  tags?: Tags;
}

const KMS_KEY_ARN = "(arn:aws[-a-z0-9]*:kms:[-a-z0-9]*:[0-9]{12}:key/.+)";

export const CREATION_MEMBERS: Record<string, Shape> = {
  encryptionConfiguration: structure({
    sseType: oneOf("AES256", "aws:kms"),
    kmsKeyArn: text([1, 2048], {
      test: new RegExp(`^${KMS_KEY_ARN}$`),
      shown: KMS_KEY_ARN,
      hint: "It takes the key's whole ARN, and not its id or an alias.",
    }),
  }),
  tags: tagsShape,
};

/** Checks the settings, and the permissions to create a resource with them. */
export function permitCreation(
  context: Context,
  action: string,
  address: Address,
  input: CreationInput,
  inherited: Encryption = { sseType: "AES256" },
): { encryption: Encryption; tags: Tags } {
  const encryption = input.encryptionConfiguration
    ? readEncryption(input.encryptionConfiguration)
    : inherited;
  const tags = mergeTags({}, input.tags);
  const conditions = {
    ...requestTagConditions(tags),
    "s3vectors:sseType": encryption.sseType,
    "s3vectors:kmsKeyArn": encryption.kmsKeyArn,
  };
  permit(context, action, address, conditions);
  if (Object.keys(tags).length > 0) permit(context, "TagResource", address, conditions);
  return { encryption, tags };
}

function readEncryption({ sseType = "AES256", kmsKeyArn }: Partial<Encryption>): Encryption {
  const field = { path: "EncryptionConfiguration" };
  if (sseType === "AES256") {
    if (kmsKeyArn === undefined) return { sseType };
    const hint = 'Set sseType to "aws:kms", or leave kmsKeyArn out.';
    throw invalid("kmsKeyArn must not be specified when sseType is AES256.", hint, field);
  }
  if (kmsKeyArn !== undefined) return { sseType, kmsKeyArn };
  const hint = "S3 Vectors has no default KMS key. Give the ARN of one, or use AES256.";
  throw invalid("kmsKeyArn must be specified when sseType is set to aws:kms", hint, field);
}
