import type { ListObjectVersionsRequest } from "@aws-sdk/client-s3";
import type { Context } from "../../service/context.js";
import { invalidArgument } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import { isOlder } from "../ids.js";
import type { Input } from "../input.js";
import { listPage, type Page, pageSize } from "../listing/page.js";
import { checkVersionId } from "../object/find.js";
import { NULL_VERSION, objects, type Version } from "../state.js";

export type ListObjectVersionsInput = Input<ListObjectVersionsRequest>;

export interface ListedVersion {
  key: string;
  version: Version;
  isLatest: boolean;
}

/** By key, then newest first, with delete markers among the versions. */
export function listObjectVersions(context: Context, input: ListObjectVersionsInput): Page<ListedVersion> {
  openBucket(context, input, "s3:ListBucketVersions");
  const { KeyMarker = "", VersionIdMarker } = input;
  if (VersionIdMarker) {
    if (!KeyMarker)
      throw invalidArgument(
        "A version-id marker cannot be specified without a key marker.",
        "version-id-marker",
        VersionIdMarker,
      );
    checkVersionId(VersionIdMarker, "version-id-marker");
  }
  return listPage(context, input, {
    table: objects,
    from: KeyMarker,
    limit: pageSize(input.MaxKeys, "max-keys"),
    items: (key, { versions }) =>
      (key === KeyMarker ? olderThan(versions, VersionIdMarker) : versions).map((version) => ({
        key,
        version,
        isLatest: version === versions[0],
      })),
  });
}

function olderThan(versions: readonly Version[], marker: string | undefined): readonly Version[] {
  if (!marker) return [];
  const place = versions.findIndex(({ versionId }) => versionId === marker);
  if (place >= 0) return versions.slice(place + 1);
  // The marker's version has been deleted. Where the order is unknown, list twice rather than never.
  if (marker === NULL_VERSION) return versions;
  return versions.slice(
    versions.findLastIndex(({ versionId }) => versionId !== NULL_VERSION && !isOlder(versionId, marker)) + 1,
  );
}
