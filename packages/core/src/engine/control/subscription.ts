import type { S3Event } from "aws-lambda";
import type { VectorEvent, VectorEventFilter } from "../../api/controls.js";
import type { Change, Context } from "../../service/context.js";
import { objectEvent } from "./object-event.js";
import { matchesIndex, matchesText } from "./request-filter.js";

export interface Subscription {
  /** Names the handle that holds the handler. */
  listener: string;
  id: string;
  name: string;
  filter: VectorEventFilter;
}

export function describeChange(change: Change): string {
  const target =
    change.kind === "object" ? `${change.bucket}/${change.key}` : `${change.vectorBucket}/${change.index}`;
  return `${change.name} on ${target}`;
}

/** What the subscription's handler gets for a change, if it asked for such changes. */
export function eventFor(
  { name, filter }: Subscription,
  change: Change,
  context: Context,
  sourceIp: string,
): S3Event | VectorEvent | undefined {
  if (change.name !== name && !change.name.startsWith(`${name}:`)) return undefined;
  const wanted = (key: string): boolean =>
    key.startsWith(filter.prefix ?? "") && key.endsWith(filter.suffix ?? "");
  if (change.kind === "object") {
    return matchesText(filter.bucket, change.bucket) && wanted(change.key)
      ? objectEvent(change, context, sourceIp)
      : undefined;
  }
  const { vectorBucket, index } = change;
  if (!matchesText(filter.bucket, vectorBucket) || !matchesIndex(filter.index, `${vectorBucket}/${index}`))
    return undefined;
  const keys = change.keys.filter(wanted);
  return keys.length === 0 && change.keys.length > 0
    ? undefined
    : { name: change.name, vectorBucket, index, keys };
}
