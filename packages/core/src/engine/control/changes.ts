import type { Changes } from "../../api/controls.js";
import { buckets, type ObjectRecord, objects, type Version } from "../../s3/state.js";
import { vectorChanges } from "../../s3vectors/changes.js";
import type { Store } from "../../store/store.js";
import { compareKeys } from "../../support/key-order.js";

/** The buckets, live objects, indexes and vectors that differ between two stores. */
export function changesBetween(before: Store, after: Store): Changes {
  const changes = vectorChanges(before, after);
  const note = (name: string, was: unknown, is: unknown): void => {
    if (was === is) return;
    changes[was === undefined ? "created" : is === undefined ? "deleted" : "updated"].push(name);
  };
  for (const each of buckets.diff(before, after)) note(each.key, each.before, each.after);
  for (const each of objects.diff(before, after))
    note(each.key, liveVersion(each.before), liveVersion(each.after));
  for (const names of Object.values(changes)) names.sort(compareKeys);
  return changes;
}

function liveVersion(record: ObjectRecord | undefined): Version | undefined {
  const newest = record?.versions[0];
  return newest?.deleteMarker ? undefined : newest;
}
