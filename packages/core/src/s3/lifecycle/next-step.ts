import type { LifecycleRule } from "../../api/bucket-documents.js";
import { isLocked } from "../object/lock.js";
import type { BucketRecord, Version } from "../state.js";
import { daysAfter, dueTime, hasSizeBounds, rulesFor, TRANSITION_ORDER } from "./rules.js";

const MIN_TRANSITION_SIZE = 128 * 1024;

export type LifecycleAction = { due: number; version: Version } & (
  | { action: "remove" | "mark" }
  | { action: "transition"; storageClass: string }
);

/** Of steps that fall due together, S3 prefers deleting, then the coldest class, then a delete marker. */
function precedence(step: LifecycleAction): number {
  if (step.action === "transition") return TRANSITION_ORDER.indexOf(step.storageClass);
  return step.action === "remove" ? TRANSITION_ORDER.length : -1;
}

/** The first thing that the rules ask to be done to a key's versions by `now`. */
export function nextStep(
  bucket: BucketRecord,
  key: string,
  versions: readonly Version[],
  now: number,
): LifecycleAction | undefined {
  let next: LifecycleAction | undefined;
  // Oldest first, so that a version goes before the successor whose age it is measured by.
  for (let place = versions.length - 1; place >= 0; place--) {
    for (const rule of rulesFor(bucket, key, versions[place])) {
      const steps =
        place === 0 ? currentSteps(bucket, rule, versions) : noncurrentSteps(rule, versions, place);
      for (const step of steps) {
        if (step.due > now || !isPossible(bucket, rule, step, now)) continue;
        if (!next || (step.due - next.due || precedence(next) - precedence(step)) < 0) next = step;
      }
    }
  }
  return next;
}

function* currentSteps(
  bucket: BucketRecord,
  rule: LifecycleRule,
  versions: readonly Version[],
): Generator<LifecycleAction> {
  const version = versions[0] as Version;
  const { lastModified } = version;
  if (version.deleteMarker) {
    const days = rule.Expiration?.ExpiredObjectDeleteMarker ? 0 : rule.Expiration?.Days;
    // A marker has expired once it hides nothing.
    if (days !== undefined && versions.length === 1)
      yield { action: "remove", version, due: daysAfter(lastModified, days) };
    return;
  }
  const expiry = dueTime(rule.Expiration, lastModified);
  if (expiry !== undefined)
    yield { action: bucket.settings.versioning ? "mark" : "remove", version, due: expiry };
  for (const transition of rule.Transitions ?? []) {
    const due = dueTime(transition, lastModified) as number;
    yield { action: "transition", version, due, storageClass: transition.StorageClass };
  }
}

function* noncurrentSteps(
  rule: LifecycleRule,
  versions: readonly Version[],
  place: number,
): Generator<LifecycleAction> {
  const version = versions[place] as Version;
  // A multipart upload may be dated before the version that it replaced.
  const replaced = Math.max((versions[place - 1] as Version).lastModified, version.lastModified);
  for (const action of [
    rule.NoncurrentVersionExpiration ?? [],
    rule.NoncurrentVersionTransitions ?? [],
  ].flat()) {
    if (place <= (action.NewerNoncurrentVersions ?? 0)) continue;
    const due = daysAfter(replaced, action.NoncurrentDays);
    yield "StorageClass" in action
      ? { action: "transition", version, due, storageClass: action.StorageClass as string }
      : { action: "remove", version, due };
  }
}

function isPossible(
  { settings }: BucketRecord,
  rule: LifecycleRule,
  step: LifecycleAction,
  now: number,
): boolean {
  const { version } = step;
  if (version.deleteMarker) return step.action === "remove";
  if (step.action !== "transition") return step.action === "mark" || !isLocked(version, now);
  const { storageClass } = step;
  if (TRANSITION_ORDER.indexOf(storageClass) <= TRANSITION_ORDER.indexOf(version.storageClass)) return false;
  if (version.storageClass === "ONEZONE_IA" && storageClass === "GLACIER_IR") return false;
  const anySize =
    hasSizeBounds(rule) ||
    (settings.transitionMinimumSize === "varies_by_storage_class" &&
      ["GLACIER", "DEEP_ARCHIVE"].includes(storageClass));
  return anySize || version.body.size >= MIN_TRANSITION_SIZE;
}
