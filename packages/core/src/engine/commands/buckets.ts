import { types } from "node:util";
import { BentoError } from "../../api/bento-error.js";
import type { BucketOptions, ObjectStat, PresignOptions, WriteOptions } from "../../api/buckets.js";
import { checkFields } from "../../api/checks/known-fields.js";
import { checkKey } from "../../s3/names.js";
import { quoted } from "../../s3/object/conditions.js";
import { currentVersion, type FoundObject } from "../../s3/object/find.js";
import { shownVersionId } from "../../s3/object/versions.js";
import { deleteObject } from "../../s3/operations/delete-object.js";
import { createBucketWith } from "../../s3/settings/bucket-options.js";
import { writeObject, writeOptionsOf } from "../../s3/write-object.js";
import { presignUrl } from "../../signature/presign.js";
import { HANDLE_PARAMETER } from "../control/act-as.js";
import {
  bucketNames,
  checkText,
  liveKeys,
  namedBucket,
  namedObject,
  type ObjectName,
} from "../find-named.js";
import type { CommandContext, CommandTable } from "./command.js";
import { connectionOf } from "./connection.js";
import { readerCommands } from "./readers.js";

const PRESIGN_METHODS = ["GET", "PUT", "HEAD", "DELETE"];
const MAX_EXPIRY = 604_800;

export const bucketCommands = {
  ...readerCommands,
  "bucket.create"(context, { bucket, options }: { bucket: string; options?: BucketOptions }): void {
    createBucketWith(context, checkText("A bucket's name", bucket), options);
    if (options?.notifications) context.engine.notifications?.sendTestEvents(context, context.scope, bucket);
  },
  "bucket.names": (context, _: undefined): string[] => bucketNames(context),
  "object.write"(
    context,
    input: ObjectName & { body: string | Uint8Array; options?: WriteOptions },
  ): ObjectStat {
    const bucket = namedBucket(context, input.bucket);
    const key = checkText("A key", input.key);
    const body = context.bodies.fromBytes(bytesOf(input.body));
    return statOf(context, {
      bucket,
      key,
      version: writeObject(context, bucket.name, key, body, input.options),
    });
  },
  /** A copy, since the store's own bytes must not be changed or handed to another thread. */
  "object.bytes": (context, name: ObjectName): Uint8Array =>
    new Uint8Array(context.bodies.bytes(namedObject(context, name).version.body)),
  "object.stat": (context, name: ObjectName): ObjectStat => statOf(context, namedObject(context, name)),
  "object.exists": (context, { bucket, key }: ObjectName): boolean =>
    currentVersion(context.store, namedBucket(context, bucket).name, checkText("A key", key)) !== undefined,
  "object.delete"(context, { bucket, key }: ObjectName): void {
    deleteObject(context, { Bucket: namedBucket(context, bucket).name, Key: checkText("A key", key) });
  },
  "object.list"(context, { bucket, options }: { bucket: string; options?: { prefix?: string } }): string[] {
    checkFields("bucket.list()", options, ["prefix"]);
    return liveKeys(context, namedBucket(context, bucket), checkText("A prefix", options?.prefix ?? ""));
  },
  "object.presign": presign,
} satisfies CommandTable;

function bytesOf(body: unknown): Uint8Array {
  if (typeof body === "string") return Buffer.from(body);
  if (types.isUint8Array(body)) return body;
  throw new BentoError(
    "bucket.write() takes a string or a Uint8Array as the body. For JSON, pass JSON.stringify(value).",
  );
}

function statOf(context: CommandContext, { bucket, key, version }: FoundObject): ObjectStat {
  const { acl, kmsKeyId, ...options } = writeOptionsOf(context, bucket.name, version);
  const versionId = shownVersionId(bucket, version);
  return {
    key,
    size: version.body.size,
    type: version.headers.ContentType,
    etag: quoted(version.etag),
    lastModified: new Date(version.lastModified),
    metadata: {},
    tags: {},
    storageClass: version.storageClass,
    encryption: version.encryption.type,
    ...(versionId && { versionId }),
    ...options,
  };
}

function presign(
  context: CommandContext,
  { bucket, key, options }: ObjectName & { options?: PresignOptions },
): string {
  checkFields("bucket.presign()", options, ["method", "expiresIn"]);
  const { method = "GET", expiresIn = 900 } = options ?? {};
  if (!PRESIGN_METHODS.includes(method)) {
    throw new BentoError(
      `bucket.presign() cannot sign the method "${method}". Give one of ${PRESIGN_METHODS.join(", ")}.`,
    );
  }
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || expiresIn > MAX_EXPIRY) {
    throw new BentoError(
      `bucket.presign() takes expiresIn in whole seconds, from 1 to ${MAX_EXPIRY} (a week), not ${expiresIn}.`,
    );
  }
  namedBucket(context, bucket);
  checkKey(checkText("A key", key));
  // As any client does, it signs with the real time, wherever the server's clock has been moved.
  const signed = { method, bucket, key, expiresIn, signedAt: Date.now() };
  return presignUrl({ ...connectionOf(context), ...signed, query: [[HANDLE_PARAMETER, "1"]] });
}
