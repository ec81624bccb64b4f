import type { Context } from "../../service/context.js";
import type { ServiceError } from "../../service/service-error.js";
import type { Store } from "../../store/store.js";
import { arnOf, authorize } from "../access/authorize.js";
import { invalidArgument, s3Error } from "../errors.js";
import { requireBucket } from "../find-bucket.js";
import { isId } from "../ids.js";
import type { ObjectInput } from "../input.js";
import { checkKey } from "../names.js";
import {
  type BucketRecord,
  type DeleteMarker,
  NULL_VERSION,
  type ObjectVersion,
  objectPath,
  type Version,
  versionsOf,
} from "../state.js";

export interface FoundObject {
  bucket: BucketRecord;
  key: string;
  version: ObjectVersion;
}

/** The live object, unless the key is missing or under a delete marker. */
export function currentVersion(store: Store, bucket: string, key: string): ObjectVersion | undefined {
  const [newest] = versionsOf(store, bucket, key);
  return newest?.deleteMarker ? undefined : newest;
}

/** The version with the input's id, or else the newest. */
export function findVersion(store: Store, { Bucket, Key, VersionId }: ObjectInput): Version | undefined {
  checkKey(Key);
  const versions = versionsOf(store, Bucket, Key);
  if (VersionId === undefined) return versions[0];
  checkVersionId(VersionId, "versionId");
  return versions.find(({ versionId }) => versionId === VersionId);
}

export function checkVersionId(id: string, parameter: string): void {
  if (id === NULL_VERSION || isId(id)) return;
  throw invalidArgument(
    id ? "Invalid version id specified" : "Version id cannot be the empty string",
    parameter,
    id,
  );
}

/** Naming a version takes a permission of its own, such as `s3:GetObjectVersion`. */
export function actionFor(action: string, { VersionId }: ObjectInput): string {
  if (VersionId === undefined) return action;
  return action.replace(/^(s3:(?:Get|Put|Delete)Object)(|Acl|Tagging|Attributes)$/, "$1Version$2");
}

/** The object that the input names, if the caller may take `action` on it. */
export function openObject(context: Context, input: ObjectInput, action: string): FoundObject {
  const bucket = requireBucket(context, input);
  const version = findVersion(context.store, input);
  const access = { action: actionFor(action, input), bucket, key: input.Key, version, input };
  if (version && !version.deleteMarker) {
    authorize(context, access);
    return { bucket, key: input.Key, version };
  }
  if (action.startsWith("s3:Get") && input.VersionId === undefined)
    authorizeAbsence(context, bucket, input, action);
  else authorize(context, access);
  if (version) throw markerError(input, version, action);
  if (input.VersionId === undefined) {
    const error = noSuchKey(context.store, input);
    if (action === "s3:GetObjectTagging") error.extras.details = { Key: objectPath(input.Bucket, input.Key) };
    throw error;
  }
  throw s3Error("NoSuchVersion", { details: { Key: input.Key, VersionId: input.VersionId } });
}

/** Only a caller who may list the bucket is told that a key is missing. */
function authorizeAbsence(
  context: Context,
  bucket: BucketRecord,
  { Key }: ObjectInput,
  action: string,
): void {
  context.needed(action, arnOf(bucket.name, Key));
  try {
    authorize(context, { action: "s3:ListBucket", bucket, input: { Prefix: Key } });
  } catch (error) {
    const { extras } = error as ServiceError;
    // The error must not reveal whether the key exists.
    if (context.caller.kind === "key") {
      const denial = context.caller.role ? ` ${extras.hint}` : "";
      extras.hint = `There is no "${Key}". S3 answers 403, not 404, to a caller without s3:ListBucket on the bucket.${denial}`;
    }
    throw error;
  }
}

export function noSuchKey(store: Store, { Bucket, Key }: ObjectInput): ServiceError {
  const meant = likelySlips(Key).find((other) => other !== Key && currentVersion(store, Bucket, other));
  const hint = `The bucket "${Bucket}" has no "${Key}".${meant ? ` Did you mean "${meant}"?` : ""}`;
  return s3Error("NoSuchKey", { details: { Key }, hint });
}

/** A few lookups and no search, since apps ask for missing keys all the time. */
function likelySlips(key: string): string[] {
  // A key from an event is form-encoded.
  const decoded = new URLSearchParams(`k=${key.replaceAll("&", "%26")}`).get("k") as string;
  return [
    key.replace(/^\.?\/+/, ""),
    `/${key}`,
    decoded,
    // A plus that was not escaped in a URL.
    key.replaceAll(" ", "+"),
    key.toLowerCase(),
    key.normalize("NFC"),
    key.normalize("NFD"),
  ];
}

function markerError({ Key, VersionId }: ObjectInput, marker: DeleteMarker, action: string): ServiceError {
  const headers = { "x-amz-delete-marker": "true", "x-amz-version-id": marker.versionId };
  const Method = /^s3:(Get|Put|Delete)/.exec(action)?.[1]?.toUpperCase() ?? "POST";
  // Most reads find no key under a marker. Tagging, and whatever would change the version, find the marker.
  if (VersionId === undefined && !/^s3:Put|Tagging$/.test(action)) {
    return s3Error("NoSuchKey", {
      details: { Key },
      headers,
      hint: `"${Key}" was deleted: its newest version is a delete marker.`,
    });
  }
  return s3Error("MethodNotAllowed", {
    details: { Method, ResourceType: "DeleteMarker" },
    headers: { ...headers, allow: "DELETE", "last-modified": new Date(marker.lastModified).toUTCString() },
    hint: `${VersionId === undefined ? `The newest version of "${Key}"` : "That version"} is a delete marker, which can only be deleted.`,
  });
}
