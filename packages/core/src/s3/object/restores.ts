import type { Context } from "../../service/context.js";
import type { Store } from "../../store/store.js";
import { buckets, objectPath, restores } from "../state.js";
import { emitChange } from "./events.js";
import { type FoundObject, findVersion } from "./find.js";

export function watchRestore(store: Store, { bucket, key, version: { versionId } }: FoundObject): void {
  const watched = { Bucket: bucket.name, Key: key, VersionId: versionId, completed: false };
  restores.set(store, `${versionId}/${objectPath(bucket.name, key)}`, watched);
}

/** Reports the restores that have finished, and the copies that have expired, since the clock last moved. */
export function settleRestores(context: Context): void {
  const { store } = context;
  const now = context.now();
  for (const [id, watched] of [...restores.entries(store)]) {
    const bucket = buckets.get(store, watched.Bucket);
    const version = findVersion(store, watched);
    if (!bucket || !version || version.deleteMarker || !version.restore) {
      restores.delete(store, id);
      continue;
    }
    const { readyAt, expiresAt } = version.restore;
    if (now >= readyAt && !watched.completed) {
      restores.set(store, id, { ...watched, completed: true });
      const restoreEventData = {
        lifecycleRestorationExpiryTime: new Date(expiresAt).toISOString(),
        lifecycleRestoreStorageClass: version.storageClass,
      };
      emitChange(context, "ObjectRestore:Completed", bucket, watched.Key, version, {
        glacierEventData: { restoreEventData },
      });
    }
    if (now >= expiresAt) {
      restores.delete(store, id);
      emitChange(context, "ObjectRestore:Delete", bucket, watched.Key, version);
    }
  }
}
