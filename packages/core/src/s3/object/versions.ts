import type { Context } from "../../service/context.js";
import type { Store } from "../../store/store.js";
import { idBeside, isOlder, newId } from "../ids.js";
import {
  type BucketRecord,
  type DeleteMarker,
  NULL_VERSION,
  type ObjectVersion,
  objectPath,
  objects,
  type Version,
  versionsOf,
} from "../state.js";
import type { FoundObject } from "./find.js";

type Stamp = Pick<Version, "versionId" | "lastModified">;

/** Dated now, unless it brings a date. */
export type NewVersion = Omit<ObjectVersion, keyof Stamp> & { lastModified?: number };

/** Makes this the key's current version, unless it is an upload and the key has a version from after its start. */
export function addVersion(
  context: Context,
  bucket: BucketRecord,
  key: string,
  content: NewVersion,
): ObjectVersion {
  const { versionId, lastModified: now } = newStamp(context, bucket);
  const { uploadId, lastModified = now } = content;
  if (uploadId === undefined || versionId === NULL_VERSION)
    return push(context.store, bucket, key, { ...content, versionId, lastModified });
  const version = { ...content, versionId: idBeside(uploadId), lastModified };
  const versions = versionsOf(context.store, bucket.name, key);
  const newer = versions.findLastIndex(
    (other) => other.versionId !== NULL_VERSION && isOlder(uploadId, other.versionId),
  );
  save(context.store, bucket, key, versions.toSpliced(newer + 1, 0, version));
  return version;
}

export function addDeleteMarker(context: Context, bucket: BucketRecord, key: string): DeleteMarker {
  return push(context.store, bucket, key, { deleteMarker: true, ...newStamp(context, bucket) });
}

/** Changes a version where it stands, as tagging does. */
export function replaceVersion(
  { store }: Context,
  { bucket, key, version }: FoundObject,
  changes: Partial<ObjectVersion>,
): ObjectVersion {
  const changed = { ...version, ...changes };
  const versions = versionsOf(store, bucket.name, key);
  save(
    store,
    bucket,
    key,
    versions.map((other) => (other.versionId === version.versionId ? changed : other)),
  );
  return changed;
}

export function removeVersion(
  { store }: Context,
  bucket: BucketRecord,
  key: string,
  versionId: string,
): void {
  save(store, bucket, key, without(store, bucket, key, versionId));
}

/** The id that replies and events carry. A bucket that was never versioned gives none. */
export function shownVersionId({ settings }: BucketRecord, { versionId }: Version): string | undefined {
  return settings.versioning && versionId;
}

/** The id in events, and in the reply to most writes. These leave out `null` too. */
export function writtenVersionId({ versionId }: Version): string | undefined {
  return versionId === NULL_VERSION ? undefined : versionId;
}

/** S3 keeps the time of a write in whole seconds. */
export function timeOfWrite(context: Context): number {
  return Math.floor(context.now() / 1000) * 1000;
}

function newStamp(context: Context, { settings }: BucketRecord): Stamp {
  return {
    versionId: settings.versioning === "Enabled" ? newId() : NULL_VERSION,
    lastModified: timeOfWrite(context),
  };
}

function push<V extends Version>(store: Store, bucket: BucketRecord, key: string, version: V): V {
  // Only `null` can be there already, and a key has one such version at most.
  save(store, bucket, key, [version, ...without(store, bucket, key, version.versionId)]);
  return version;
}

function without(store: Store, bucket: BucketRecord, key: string, versionId: string): Version[] {
  return versionsOf(store, bucket.name, key).filter((version) => version.versionId !== versionId);
}

function save(store: Store, bucket: BucketRecord, key: string, versions: Version[]): void {
  if (versions.length > 0) objects.set(store, objectPath(bucket.name, key), { versions });
  else objects.delete(store, objectPath(bucket.name, key));
}
