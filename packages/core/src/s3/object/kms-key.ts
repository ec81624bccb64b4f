import { createHash } from "node:crypto";
import { type Context, DEFAULT_REGION } from "../../service/context.js";
import { s3Error } from "../errors.js";
import type { BucketRecord } from "../state.js";

const KEY_ID = /^(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|mrk-[0-9a-f]{32})$/;
const ARN = /^arn:aws[\w-]*:kms:([\w-]+):(\d+):(?:key\/(.+)|(alias\/.+))$/;

/** S3 answers with the key's ARN. There is no KMS here, so an alias maps to a key made from its name. */
export function keyArn(context: Context, bucket: BucketRecord, given: string): string {
  // A bucket for which no region was named is wherever its client is.
  const region = bucket.region === DEFAULT_REGION ? context.region : bucket.region;
  const key = parseKey(given);
  const arn = `arn:aws:kms:${key.region ?? region}:${key.account ?? context.accountId}:key/${key.id}`;
  // Seeds do not know the client's region, and those from before these checks hold any text.
  if (context.caller.kind === "trusted") return KEY_ID.test(key.id) && !given.includes(":key/") ? arn : given;
  const isDefault = given === bucket.settings.encryption.ApplyServerSideEncryptionByDefault?.KMSMasterKeyID;
  if (key.region && key.region !== region && !(isDefault && key.region === bucket.region))
    throw notFound(`Invalid arn ${key.region}`, `A KMS key must be in the bucket's region, ${region}.`);
  if (!KEY_ID.test(key.id)) {
    throw notFound(
      `Invalid keyId '${key.name}'`,
      `Name a KMS key by its UUID, its ARN, or an alias such as "alias/${key.name}".`,
    );
  }
  const isListed = context.options.kmsKeys
    ?.map(parseKey)
    .some(({ id, region: its = region }) => id === key.id && its === (key.region ?? region));
  if (isListed === false && key.name !== "alias/aws/s3") {
    throw notFound(
      key.name === key.id
        ? `Key '${arn}' does not exist`
        : `Alias ${arn.replace(/key\/.*/, () => key.name)} is not found.`,
      `The option "kmsKeys" lists no such key in ${region}.`,
    );
  }
  return given.includes(":key/") ? given : arn;
}

/** `name` is the key's id or alias, without the rest of an ARN. */
function parseKey(text: string): { region?: string; account?: string; name: string; id: string } {
  const [, region, account, keyId, alias] = ARN.exec(text) ?? [];
  const name = keyId ?? alias ?? text;
  return { region, account, name, id: name.startsWith("alias/") ? idOfAlias(name) : name };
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
