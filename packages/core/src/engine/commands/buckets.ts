import { BentoError, bentoError } from "../../api/bento-error.js";
import type { BucketOptions, ObjectStat, PresignOptions, WriteOptions } from "../../api/buckets.js";
import { checkFields } from "../../api/checks/known-fields.js";
import { bodyOf } from "../../fixtures/seed/object-bodies.js";
import { checkKey } from "../../s3/names.js";
import { currentVersion } from "../../s3/object/find.js";
import { deleteBucket } from "../../s3/operations/delete-bucket.js";
import { deleteObject } from "../../s3/operations/delete-object.js";
import { createBucketWith } from "../../s3/settings/bucket-options.js";
import { objectPath, objects } from "../../s3/state.js";
import { writeObject } from "../../s3/write-object.js";
import { presignUrl } from "../../signature/presign.js";
import type { Body } from "../../store/body.js";
import { contentTypeOf } from "../../support/content-type.js";
import { textOf } from "../../support/decode-body.js";
import { HANDLE_PARAMETER } from "../control/act-as.js";
import {
  bucketNames,
  checkText,
  liveKeys,
  namedBucket,
  namedObject,
  type ObjectName,
} from "../find-named.js";
import { contentOf } from "../inspect/content.js";
import { withPath } from "../inspect/local-files.js";
import { statOf } from "../inspect/stat.js";
import type { CommandContext, CommandTable } from "./command.js";
import { connectionOf } from "./connection.js";
import { inspectCommands } from "./inspect.js";
import { readerCommands } from "./readers.js";

const PRESIGN_METHODS = ["GET", "PUT", "HEAD", "DELETE"];
const MAX_EXPIRY = 604_800;

export const bucketCommands = {
  ...readerCommands,
  ...inspectCommands,
  "bucket.create"(context, { bucket, options }: { bucket: string; options?: BucketOptions }): void {
    createBucketWith(context, checkText("A bucket's name", bucket), options);
    if (options?.notifications) context.engine.notifications?.sendTestEvents(context, context.scope, bucket);
  },
  "bucket.names": (context, _: undefined): string[] => bucketNames(context),
  "bucket.delete": removeBucket,
  "object.write": (
    context,
    input: ObjectName & { body: string | Uint8Array; options?: WriteOptions },
  ): ObjectStat => {
    const { body: bytes, options } = input;
    return write(
      context,
      input,
      context.bodies.fromBytes(typeof bytes === "string" ? Buffer.from(bytes) : bytes),
      options,
    );
  },
  async "object.writeFile"(
    context,
    input: ObjectName & { file: string; options?: WriteOptions },
  ): Promise<ObjectStat> {
    const { key, file, options = {} } = input;
    const body = await withPath(context, file, "file", (path) => bodyOf(context, key, { file: path }));
    return write(context, input, body, { ...options, type: options.type ?? contentTypeOf(file) });
  },
  /** Decompressed and decoded. */
  "object.text"(context, name: ObjectName): string {
    const found = namedObject(context, name);
    return textOf(contentOf(context, found), found.version.headers.ContentType);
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

function write(
  context: CommandContext,
  { bucket: name, key }: ObjectName,
  body: Body,
  options: WriteOptions | undefined,
): ObjectStat {
  const bucket = namedBucket(context, name);
  const version = writeObject(context, bucket.name, checkText("A key", key), body, options);
  return statOf(context, { bucket, key, version });
}

function removeBucket(context: CommandContext, { bucket, force }: { bucket: string; force: boolean }): void {
  const { store } = context;
  const { name } = namedBucket(context, bucket);
  const everything = objects.entries(store, objectPath(name, ""));
  if (!force && !everything.next().done) {
    throw new BentoError(
      `The bucket "${name}" is not empty.\nTo delete it with every object and version: s3.deleteBucket("${name}", { force: true }).`,
      { code: "BucketNotEmpty", status: 409 },
    );
  }
  for (const path of Array.from(everything, ([each]) => each)) objects.delete(store, path);
  deleteBucket(context, { Bucket: name });
}

function presign(
  context: CommandContext,
  { bucket, key, options }: ObjectName & { options?: PresignOptions },
): string {
  checkFields("bucket.presign()", options, ["method", "expiresIn"]);
  const { method = "GET", expiresIn = 900 } = options ?? {};
  if (!PRESIGN_METHODS.includes(method)) {
    throw bentoError(
      "BadArgument",
      `bucket.presign() cannot sign the method "${method}". Give one of ${PRESIGN_METHODS.join(", ")}.`,
    );
  }
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || expiresIn > MAX_EXPIRY) {
    throw bentoError(
      "BadArgument",
      `bucket.presign() takes expiresIn in whole seconds, from 1 to ${MAX_EXPIRY} (a week), not ${expiresIn}.`,
    );
  }
  namedBucket(context, bucket);
  checkKey(checkText("A key", key));
  // As any client does, it signs with the real time, wherever the server's clock has been moved.
  const signed = { method, bucket, key, expiresIn, signedAt: Date.now() };
  return presignUrl({ ...connectionOf(context), ...signed, query: [[HANDLE_PARAMETER, "1"]] });
}
