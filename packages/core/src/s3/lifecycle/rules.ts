import type { LifecycleBounds, LifecycleRule, LifecycleTag } from "../../api/bucket-documents.js";
import type { BucketRecord, Version } from "../state.js";

export const DAY = 86_400_000;

/** The classes that a rule can move an object to. Objects only move down this list. */
export const TRANSITION_ORDER: readonly string[] = [
  "STANDARD_IA",
  "INTELLIGENT_TIERING",
  "ONEZONE_IA",
  "GLACIER_IR",
  "GLACIER",
  "DEEP_ARCHIVE",
];

/** S3 counts the days from `start`, then waits for the next midnight UTC. */
export function daysAfter(start: number, days: number): number {
  return (Math.floor(start / DAY) + days + 1) * DAY;
}

/** When an action with `Days` or a `Date` falls due for an object. */
export function dueTime(
  action: { Days?: number; Date?: string } | undefined,
  created: number,
): number | undefined {
  if (action?.Days !== undefined) return daysAfter(created, action.Days);
  return action?.Date === undefined ? undefined : Math.max(Date.parse(action.Date), created);
}

/** A rule's filter, in whichever of its forms it was written. */
export function filterOf({ Prefix, Filter }: LifecycleRule): LifecycleBounds & { Tags?: LifecycleTag[] } {
  return Filter?.And ?? { Prefix, ...Filter, Tags: Filter?.Tag && [Filter.Tag] };
}

export function hasSizeBounds(rule: LifecycleRule): boolean {
  const { ObjectSizeGreaterThan, ObjectSizeLessThan } = filterOf(rule);
  return (ObjectSizeGreaterThan ?? ObjectSizeLessThan) !== undefined;
}

/** The enabled rules that select a version, or an upload if there is none. */
export function rulesFor({ settings }: BucketRecord, key: string, version?: Version): LifecycleRule[] {
  const object = version?.deleteMarker ? undefined : version;
  const size = object?.body.size ?? 0;
  return (settings.lifecycle ?? []).filter((rule) => {
    const {
      Prefix = "",
      Tags = [],
      ObjectSizeGreaterThan = -1,
      ObjectSizeLessThan = Infinity,
    } = filterOf(rule);
    return (
      rule.Status === "Enabled" &&
      key.startsWith(Prefix) &&
      size > ObjectSizeGreaterThan &&
      size < ObjectSizeLessThan &&
      Tags.every(({ Key, Value }) => object?.tags.some((tag) => tag.Key === Key && tag.Value === Value))
    );
  });
}
