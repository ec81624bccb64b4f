import type { Context } from "../../service/context.js";
import { s3Error } from "../errors.js";
import type { ObjectVersion } from "../state.js";
import { STORAGE_CLASSES } from "../storage-classes.js";

export function checkStorageClass(name = "STANDARD"): string {
  if (STORAGE_CLASSES.includes(name)) return name;
  throw s3Error("InvalidStorageClass", {
    details: { StorageClassRequested: name },
    hint: `A general purpose bucket takes: ${STORAGE_CLASSES.join(", ")}.`,
  });
}

export function isArchived({ storageClass }: ObjectVersion): boolean {
  return storageClass === "GLACIER" || storageClass === "DEEP_ARCHIVE";
}

export interface RestoreStatus {
  IsRestoreInProgress: boolean;
  RestoreExpiryDate?: Date;
}

/** By the server's clock. Absent if no restore was asked for, or its copy has expired. */
export function restoreStatus({ restore }: ObjectVersion, now: number): RestoreStatus | undefined {
  if (!restore || now >= restore.expiresAt) return undefined;
  return now < restore.readyAt
    ? { IsRestoreInProgress: true }
    : { IsRestoreInProgress: false, RestoreExpiryDate: new Date(restore.expiresAt) };
}

/** The value of `x-amz-restore`. */
export function restoreHeader(version: ObjectVersion, now: number): string | undefined {
  const status = restoreStatus(version, now);
  if (!status) return undefined;
  const expiry = status.RestoreExpiryDate ? `, expiry-date="${status.RestoreExpiryDate.toUTCString()}"` : "";
  return `ongoing-request="${status.IsRestoreInProgress}"${expiry}`;
}

/** The bytes of an archived object can be read only while a restored copy lasts. */
export function checkReadable(context: Context, version: ObjectVersion): void {
  if (!isArchived(version)) return;
  const status = restoreStatus(version, context.now());
  if (status?.RestoreExpiryDate) return;
  const minutes = Math.ceil(((version.restore?.readyAt ?? 0) - context.now()) / 60_000);
  throw s3Error("InvalidObjectState", {
    details: { StorageClass: version.storageClass },
    hint: status
      ? `Its restore is still running. Finish it with s3.clock.advance("${minutes}m").`
      : `The object is in ${version.storageClass}. Call RestoreObject, then move the clock on with s3.clock.advance().`,
  });
}
