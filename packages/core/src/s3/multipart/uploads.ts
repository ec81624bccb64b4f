import type { Store } from "../../store/store.js";
import { invalidArgument, s3Error } from "../errors.js";
import {
  type ObjectVersion,
  objectPath,
  type PartRecord,
  parts,
  type UploadRecord,
  uploads,
  versionsOf,
} from "../state.js";

const MAX_PARTS = 10_000;

export interface UploadInput {
  Bucket: string;
  Key: string;
  UploadId: string;
}

function uploadsOf(store: Store, bucket: string, key: string): readonly UploadRecord[] {
  return uploads.get(store, objectPath(bucket, key))?.uploads ?? [];
}

export function findUpload(store: Store, { Bucket, Key, UploadId }: UploadInput): UploadRecord | undefined {
  return uploadsOf(store, Bucket, Key).find(({ uploadId }) => uploadId === UploadId);
}

export function requireUpload(store: Store, input: UploadInput): UploadRecord {
  const upload = findUpload(store, input);
  if (upload) return upload;
  throw s3Error("NoSuchUpload", {
    details: { UploadId: input.UploadId },
    hint: `No unfinished upload to "${input.Key}" has this id. An id is good only with the bucket and key it was created for.`,
  });
}

/** The version that this upload became, if it was completed and the version is still there. */
export function completedBy(store: Store, { Bucket, Key, UploadId }: UploadInput): ObjectVersion | undefined {
  return versionsOf(store, Bucket, Key).find(
    (version): version is ObjectVersion => !version.deleteMarker && version.uploadId === UploadId,
  );
}

export function addUpload(store: Store, upload: UploadRecord): void {
  const { bucket, key } = upload;
  uploads.set(store, objectPath(bucket, key), { uploads: [...uploadsOf(store, bucket, key), upload] });
}

/** Call when the key is written or deleted: its unfinished uploads can no longer complete with a condition. */
export function markKeyChanged(store: Store, bucket: string, key: string): void {
  const open = uploadsOf(store, bucket, key);
  if (open.every(({ keyChanged }) => keyChanged)) return;
  uploads.set(store, objectPath(bucket, key), {
    uploads: open.map((upload) => ({ ...upload, keyChanged: true })),
  });
}

/** Removes its parts too. */
export function removeUpload(store: Store, { bucket, key, uploadId }: UploadRecord): void {
  for (const [path] of [...parts.entries(store, `${uploadId}/`)]) parts.delete(store, path);
  const others = uploadsOf(store, bucket, key).filter((upload) => upload.uploadId !== uploadId);
  if (others.length > 0) uploads.set(store, objectPath(bucket, key), { uploads: others });
  else uploads.delete(store, objectPath(bucket, key));
}

/** In order of their numbers. */
export function partsOf(store: Store, { uploadId }: UploadRecord): PartRecord[] {
  return Array.from(parts.entries(store, `${uploadId}/`), ([, part]) => part);
}

export function setPart(store: Store, { uploadId }: UploadRecord, part: PartRecord): void {
  parts.set(store, `${uploadId}/${String(part.number).padStart(5, "0")}`, part);
}

export function checkPartNumber(number: number | undefined): number {
  if (number !== undefined && Number.isInteger(number) && number >= 1 && number <= MAX_PARTS) return number;
  throw invalidArgument(
    `Part number must be an integer between 1 and ${MAX_PARTS}, inclusive`,
    "partNumber",
    number,
  );
}
