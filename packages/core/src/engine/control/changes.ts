import { isDeepStrictEqual } from "node:util";
import type { Changes } from "../../api/controls.js";
import { buckets, type ObjectRecord, objects, parts, uploads } from "../../s3/state.js";
import { vectorChanges } from "../../s3vectors/changes.js";
import { vectorBuckets } from "../../s3vectors/state.js";
import type { Store } from "../../store/store.js";
import type { Table } from "../../store/table.js";
import { compareKeys } from "../../support/key-order.js";

type Change = [name: string, kind: keyof Changes];

/** Everything in S3 and S3 Vectors that differs between two stores. */
export function changesBetween(before: Store, after: Store): Changes {
  const changes = vectorChanges(before, after);
  const others = [
    settingChanges(buckets, before, after),
    settingChanges(vectorBuckets, before, after),
    objectChanges(before, after),
    uploadChanges(before, after),
  ];
  for (const found of others) for (const [name, kind] of found) changes[kind].push(name);
  // A bucket and a vector bucket may share a name.
  const sorted = (names: string[]): string[] => [...new Set(names)].sort(compareKeys);
  return {
    created: sorted(changes.created),
    updated: sorted(changes.updated),
    deleted: sorted(changes.deleted),
  };
}

/** The names that were created or deleted as vector buckets, and not as buckets too. */
export function vectorBucketsMadeOrRemoved(before: Store, after: Store): string[] {
  const ofS3 = new Set(Array.from(settingChanges(buckets, before, after), String));
  return [...settingChanges(vectorBuckets, before, after)]
    .filter((change) => change[1] !== "updated" && !ofS3.has(String(change)))
    .map(([name]) => name);
}

function kindOf(was: boolean, is: boolean): keyof Changes {
  return was === is ? "updated" : is ? "created" : "deleted";
}

/** A setting that is put again as it was, or changed and changed back, is no change. */
function* settingChanges<V>(table: Table<V>, before: Store, after: Store): Generator<Change> {
  for (const { key, before: was, after: is } of table.diff(before, after)) {
    if (!isDeepStrictEqual(asData(was), asData(is))) yield [key, kindOf(was !== undefined, is !== undefined)];
  }
}

/** Without the members that are undefined, which is how a setting is removed. */
function asData(record: unknown): unknown {
  return JSON.parse(JSON.stringify(record ?? null));
}

/** A key whose old versions or delete markers changed counts as updated. */
function* objectChanges(before: Store, after: Store): Generator<Change> {
  for (const { key, before: was, after: is } of objects.diff(before, after)) {
    const [older = [], newer = []] = [was?.versions, is?.versions];
    if (older.length === newer.length && older.every((version, i) => version === newer[i])) continue;
    yield [key, kindOf(isLive(was), isLive(is))];
  }
}

function isLive(record: ObjectRecord | undefined): boolean {
  return record !== undefined && !record.versions[0]?.deleteMarker;
}

/** A key's unfinished multipart uploads are named `bucket/key?uploads`. */
function* uploadChanges(before: Store, after: Store): Generator<Change> {
  const named = new Set<string>();
  for (const { key, before: was, after: is } of uploads.diff(before, after)) {
    if (isDeepStrictEqual(was, is)) continue;
    named.add(key);
    yield [`${key}?uploads`, kindOf(was !== undefined, is !== undefined)];
  }
  const withNewParts = new Set(
    parts.diff(before, after).map(({ key }) => key.slice(0, key.lastIndexOf("/"))),
  );
  if (withNewParts.size === 0) return;
  for (const [key, record] of uploads.entries(after)) {
    const hasNewParts = record.uploads.some(({ uploadId }) => withNewParts.has(uploadId));
    if (hasNewParts && !named.has(key)) yield [`${key}?uploads`, "updated"];
  }
}
