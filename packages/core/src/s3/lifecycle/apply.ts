import type { Context } from "../../service/context.js";
import { stillWorking } from "../../support/still-working.js";
import { removeUpload } from "../multipart/uploads.js";
import { emitChange } from "../object/events.js";
import { addDeleteMarker, removeVersion, replaceVersion } from "../object/versions.js";
import {
  type BucketRecord,
  buckets,
  type ObjectVersion,
  objectPath,
  objects,
  uploads,
  versionsOf,
} from "../state.js";
import { abortOf } from "./forecast.js";
import { type LifecycleAction, nextStep } from "./next-step.js";

/**
 * Does all that S3 would have done by itself up to `context.now()`. Each step is taken as of the
 * time it fell due, so one long move of the clock ends as many short ones do.
 */
export function applyLifecycle(context: Context): void {
  const { store } = context;
  const now = context.now();
  for (const [name, bucket] of [...buckets.entries(store)]) {
    const start = objectPath(name, "");
    for (const [path, { versions }] of [...objects.entries(store, start)]) {
      const key = path.slice(start.length);
      for (const version of versions) {
        if (!version.deleteMarker && version.restore) advanceRestore(context, bucket, key, version, now);
      }
      if (bucket.settings.lifecycle) applyRules(context, bucket, key, now);
    }
    for (const upload of [...uploads.entries(store, start)].flatMap(([, record]) => record.uploads)) {
      if ((abortOf(bucket, upload)?.AbortDate.getTime() ?? Infinity) <= now) removeUpload(store, upload);
    }
  }
}

function applyRules(context: Context, bucket: BucketRecord, key: string, now: number): void {
  for (;;) {
    stillWorking();
    const step = nextStep(bucket, key, versionsOf(context.store, bucket.name, key), now);
    if (!step) return;
    take({ ...context, now: () => step.due }, bucket, key, step);
  }
}

function take(context: Context, bucket: BucketRecord, key: string, step: LifecycleAction): void {
  if (step.action === "transition") {
    const { storageClass } = step;
    const moved = replaceVersion(
      context,
      { bucket, key, version: step.version as ObjectVersion },
      { storageClass },
    );
    emitChange(context, "LifecycleTransition", bucket, key, moved, {
      lifecycleEventData: { transitionEventData: { destinationStorageClass: storageClass } },
    });
  } else if (step.action === "mark") {
    emitChange(
      context,
      "LifecycleExpiration:DeleteMarkerCreated",
      bucket,
      key,
      addDeleteMarker(context, bucket, key),
    );
  } else {
    removeVersion(context, bucket, key, step.version.versionId);
    emitChange(context, "LifecycleExpiration:Delete", bucket, key, step.version);
  }
}

function advanceRestore(
  context: Context,
  bucket: BucketRecord,
  key: string,
  version: ObjectVersion,
  now: number,
): void {
  const { restore, storageClass } = version;
  if (!restore || now < restore.readyAt) return;
  if (!restore.announced) {
    replaceVersion(context, { bucket, key, version }, { restore: { ...restore, announced: true } });
    const restoreEventData = {
      lifecycleRestorationExpiryTime: new Date(restore.expiresAt).toISOString(),
      lifecycleRestoreStorageClass: storageClass,
    };
    emitChange(context, "ObjectRestore:Completed", bucket, key, version, {
      glacierEventData: { restoreEventData },
    });
  }
  if (now < restore.expiresAt) return;
  replaceVersion(context, { bucket, key, version }, { restore: undefined });
  emitChange(context, "ObjectRestore:Delete", bucket, key, version);
}
