import { createHash } from "node:crypto";
import { type Context, DEFAULT_REGION } from "../../service/context.js";
import { s3Error } from "../errors.js";
import type { BucketRecord } from "../state.js";

const KEY_ID = /^(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|mrk-[0-9a-f]{32})$/;
const ARN = /^arn:aws[\w-]*:kms:([\w-]+):(\d+):(?:key\/(.+)|(alias\/.+))$/;

/** S3 answers with the key's ARN. There is no KMS here, so an alias stands for a key made from its name. */
export function keyArn(context: Context, bucket: BucketRecord, given: string): string {
  // A bucket for which no region was named is wherever its client is.
  const region = bucket.region === DEFAULT_REGION ? context.region : bucket.region;
  const [, keyRegion, account = context.accountId, keyId, alias] = ARN.exec(given) ?? [];
  const name = keyId ?? alias ?? given;
  const id = name.startsWith("alias/") ? idOfAlias(name) : name;
  // Seeds do not know the client's region, and those from before this check hold any text.
  if (context.caller.kind !== "trusted") {
    if (keyRegion !== undefined && keyRegion !== region)
      throw notFound(`Invalid arn ${keyRegion}`, `A KMS key must be in the bucket's region, ${region}.`);
    if (!KEY_ID.test(id))
      throw notFound(
        `Invalid keyId '${name}'`,
        `Name a KMS key by its UUID, its ARN, or an alias such as "alias/${name}".`,
      );
  }
  if (keyId !== undefined || !KEY_ID.test(id)) return given;
  return `arn:aws:kms:${keyRegion ?? region}:${account}:key/${id}`;
}

function idOfAlias(alias: string): string {
  return createHash("md5")
    .update(alias)
    .digest("hex")
    .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function notFound(message: string, hint: string): Error {
  return s3Error("KMS.NotFoundException", { message, hint });
}
