import type { PutObjectOutput } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { checksumMember } from "../checksums/algorithms.js";
import { expirationOf } from "../lifecycle/forecast.js";
import { markKeyChanged } from "../multipart/uploads.js";
import type { BucketRecord, ObjectVersion } from "../state.js";
import { quoted } from "./conditions.js";
import { encryptionOutputOfWrite } from "./encryption.js";
import { emitChange } from "./events.js";
import type { FoundObject } from "./find.js";
import { defaultRetention } from "./lock.js";
import { addVersion, type NewVersion, writtenVersionId } from "./versions.js";

export type Creation = "Put" | "Post" | "Copy" | "CompleteMultipartUpload";

export interface WriteOutput extends PutObjectOutput {
  ETag: string;
  version: ObjectVersion;
}

/** The last step of every write: stores the new version and reports it. */
export function commitObject(
  context: Context,
  bucket: BucketRecord,
  key: string,
  content: NewVersion,
  creation: Creation,
): WriteOutput {
  const retention = content.retention ?? defaultRetention(context, bucket);
  const version = addVersion(context, bucket, key, retention ? { ...content, retention } : content);
  markKeyChanged(context.store, bucket.name, key);
  emitChange(context, `ObjectCreated:${creation}`, bucket, key, version);
  return writeOutput({ bucket, key, version });
}

export function writeOutput({ bucket, key, version }: FoundObject): WriteOutput {
  const { algorithm, type, value } = version.checksum;
  return {
    version,
    ETag: quoted(version.etag),
    VersionId: writtenVersionId(version),
    Expiration: expirationOf(bucket, key, version),
    ChecksumType: value === undefined ? undefined : type,
    ...checksumMember(algorithm, value),
    ...encryptionOutputOfWrite(version.encryption),
  };
}
