// Lookups for the handle. A miss there is a mistake in a test, so they spend time on saying what exists.

import { BentoError, bentoError } from "../api/bento-error.js";
import type { FoundObject } from "../s3/object/find.js";
import { type BucketRecord, buckets, objectPath, objects, versionsOf } from "../s3/state.js";
import type { Context } from "../service/context.js";
import { closest, didYouMean } from "../support/suggest.js";
import { earlierTestHint } from "./control/earlier-tests.js";
import type { Scope } from "./scopes.js";

export interface ObjectName {
  bucket: string;
  key: string;
}

export function checkText(what: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw bentoError("BadArgument", `${what} must be a string, not ${value === null ? "null" : typeof value}.`);
}

export function bucketNames({ store }: Context): string[] {
  return Array.from(buckets.entries(store), ([name]) => name);
}

export function* eachLiveKey({ store }: Context, { name }: BucketRecord, prefix = ""): Generator<string> {
  for (const [path, { versions }] of objects.entries(store, objectPath(name, prefix))) {
    if (!versions[0]?.deleteMarker) yield path.slice(name.length + 1);
  }
}

export function liveKeys(context: Context, bucket: BucketRecord, prefix = ""): string[] {
  return [...eachLiveKey(context, bucket, prefix)];
}

/** A line to end a message with, if an earlier test made what is missing. */
function earlierTestLine(
  context: Context & { scope?: Scope },
  code: string,
  target: Partial<ObjectName>,
): string {
  const hint = earlierTestHint(context.scope, code, target);
  return hint ? `\n${hint}` : "";
}

export function namedBucket(context: Context, name: string): BucketRecord {
  const bucket = buckets.get(context.store, checkText("A bucket's name", name));
  if (bucket) return bucket;
  const names = bucketNames(context);
  const others =
    names.length > 0 ? `Buckets: ${closest(name, names, 10).join(", ")}.` : "There are no buckets.";
  throw new BentoError(
    `There is no bucket "${name}".${didYouMean(name, names)}\n${others} Create one with s3.createBucket(), or seed it.${earlierTestLine(context, "NoSuchBucket", { bucket: name })}`,
    { code: "NoSuchBucket", status: 404 },
  );
}

/** The live object, even if the wire would want it restored first, or want its SSE-C key. */
export function namedObject(context: Context, name: ObjectName): FoundObject {
  const bucket = namedBucket(context, name.bucket);
  const key = checkText("A key", name.key);
  const [version] = versionsOf(context.store, bucket.name, key);
  if (version && !version.deleteMarker) return { bucket, key, version };
  const near = version ? [] : closest(key, liveKeys(context, bucket), 3);
  const others = near.length > 0 ? `Closest keys: ${near.join(", ")}` : "The bucket is empty.";
  throw new BentoError(
    `The bucket "${bucket.name}" has no "${key}".\n${version ? "It was deleted: its newest version is a delete marker." : others}${earlierTestLine(context, "NoSuchKey", name)}`,
    { code: "NoSuchKey", status: 404 },
  );
}
