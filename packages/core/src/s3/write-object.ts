import { bentoError } from "../api/bento-error.js";
import type { WriteOptions } from "../api/buckets.js";
import { checkFields } from "../api/checks/known-fields.js";
import type { Context } from "../service/context.js";
import type { Body } from "../store/body.js";
import { cannedNameOf } from "./access/grants.js";
import { putObject } from "./operations/put-object.js";
import { conform, conformTextMap, ShapeError } from "./settings/conform.js";
import { text } from "./settings/shape.js";
import { buckets, type ObjectVersion } from "./state.js";

/** The SDK's member for each option that is text. */
const MEMBERS = {
  type: "ContentType",
  storageClass: "StorageClass",
  cacheControl: "CacheControl",
  contentDisposition: "ContentDisposition",
  contentEncoding: "ContentEncoding",
  contentLanguage: "ContentLanguage",
  encryption: "ServerSideEncryption",
  kmsKeyId: "SSEKMSKeyId",
  acl: "ACL",
} as const;

const OPTIONS = ["metadata", "tags", ...Object.keys(MEMBERS)];

/** PutObject for the handle and for seeds. */
export function writeObject(
  context: Context,
  bucket: string,
  key: string,
  body: Body,
  options: WriteOptions = {},
): ObjectVersion {
  checkFields("bucket.write()", options, OPTIONS);
  try {
    return putObject(context, { Bucket: bucket, Key: key, Body: body, ...membersOf(options) }).version;
  } catch (error) {
    throw error instanceof ShapeError
      ? bentoError("BadArgument", `Cannot write "${bucket}/${key}": ${error.message}`)
      : error;
  }
}

function membersOf({ metadata, tags, ...texts }: WriteOptions): object {
  const members: Record<string, unknown> = {};
  for (const [option, value] of Object.entries(texts)) {
    if (value !== undefined) members[MEMBERS[option as keyof typeof MEMBERS]] = conform(text, value, option);
  }
  if (metadata !== undefined) members.Metadata = conformTextMap(metadata, "metadata");
  if (tags !== undefined)
    members.Tagging = Object.entries(conformTextMap(tags, "tags")).map(([Key, Value]) => ({ Key, Value }));
  return members;
}

/** The options that would write this version again. What it lacks, or has from its bucket, is left out. */
export function writeOptionsOf(context: Context, bucket: string, version: ObjectVersion): WriteOptions {
  const { headers, metadata, tags, storageClass, encryption, acl } = version;
  const settings = buckets.get(context.store, bucket)?.settings;
  const byDefault = settings?.encryption.ApplyServerSideEncryptionByDefault?.SSEAlgorithm;
  const isUsual = encryption.type === "AES256" && byDefault === "AES256";
  const options: WriteOptions = {
    type: headers.ContentType,
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    tags: tags.length > 0 ? Object.fromEntries(tags.map(({ Key, Value }) => [Key, Value])) : undefined,
    storageClass: storageClass === (settings?.storageClass ?? "STANDARD") ? undefined : storageClass,
    cacheControl: headers.CacheControl,
    contentDisposition: headers.ContentDisposition,
    contentEncoding: headers.ContentEncoding,
    contentLanguage: headers.ContentLanguage,
    encryption: isUsual || encryption.type === "SSE-C" ? undefined : encryption.type,
    kmsKeyId: "keyId" in encryption ? encryption.keyId : undefined,
    acl: acl && cannedNameOf(context, acl),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
