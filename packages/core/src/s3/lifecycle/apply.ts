import type { Context } from "../../service/context.js";
import type { Store } from "../../store/store.js";
import { compareKeys } from "../../support/key-order.js";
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
import { filterOf } from "./rules.js";

/**
 * Does all that S3 would have done by itself up to `context.now()`. Each step is taken as of the
 * time it fell due, so one long move of the clock ends as many short ones do.
 */
export function applyLifecycle(context: Context): void {
  const { store } = context;
  const now = context.now();
  const timed = objects.timedKeys(store);
  for (const [name, bucket] of [...buckets.entries(store)]) {
    const start = objectPath(name, "");
    const restored = timed.filter((path) => path.startsWith(start));
    for (const path of [...new Set([...restored, ...pathsUnderRules(store, bucket)])].sort(compareKeys)) {
      const key = path.slice(start.length);
      for (const version of versionsOf(store, name, key)) {
        if (!version.deleteMarker && version.restore) advanceRestore(context, bucket, key, version, now);
      }
      if (bucket.settings.lifecycle) applyRules(context, bucket, key, now);
    }
    for (const upload of [...uploads.entries(store, start)].flatMap(([, record]) => record.uploads)) {
      if ((abortOf(bucket, upload)?.AbortDate.getTime() ?? Infinity) <= now) removeUpload(store, upload);
    }
  }
}

/** With repeats. No other object is visited, so a move of the clock costs nothing for the rest. */
function* pathsUnderRules(store: Store, { name, settings }: BucketRecord): Generator<string, void> {
  const enabled = (settings.lifecycle ?? []).filter(({ Status }) => Status === "Enabled");
  for (const prefix of new Set(enabled.map((rule) => filterOf(rule).Prefix ?? ""))) {
    for (const [path] of objects.entries(store, objectPath(name, prefix))) yield path;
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
