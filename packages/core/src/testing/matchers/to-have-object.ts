import { BentoError } from "../../api/bento-error.js";
import type { Bucket, ObjectStat } from "../../api/buckets.js";
import type { S3Handle } from "../../api/handle.js";
import type { ExpectedObject } from "../../api/matchers.js";
import { STORAGE_CLASSES } from "../../s3/storage-classes.js";
import { once } from "../../support/lazy.js";
import {
  BODY,
  COUNT,
  checkArgument,
  checkedFields,
  checkNoMore,
  DATE,
  JSON_VALUE,
  KEY,
  NAME,
  oneOf,
  optional,
  TEXT,
  TEXT_ENTRIES,
} from "./arguments.js";
import { compareBody, compareJsonBody } from "./compare/body.js";
import { compareEntries, compareFields, compareValue, type Mismatch } from "./compare/fields.js";
import { isPattern, isRecord } from "./compare/kinds.js";
import { checkPresence } from "./presence.js";
import { show } from "./print/values.js";
import { describeSubject, isSubject, wrongSubject } from "./subjects.js";
import type { Verdict } from "./verdict.js";

const MATCHER = "toHaveObject";
const FIELDS = {
  body: BODY,
  json: JSON_VALUE,
  type: TEXT,
  size: COUNT,
  metadata: TEXT_ENTRIES,
  tags: TEXT_ENTRIES,
  key: KEY,
  etag: TEXT,
  lastModified: DATE,
  storageClass: oneOf(...STORAGE_CLASSES),
  encryption: TEXT,
  versionId: optional(TEXT),
  cacheControl: optional(TEXT),
  contentDisposition: optional(TEXT),
  contentEncoding: optional(TEXT),
  contentLanguage: optional(TEXT),
};

export function toHaveObject(subject: unknown, first: unknown, second?: unknown, third?: unknown): Verdict {
  const namesBoth =
    isSubject("s3", subject) && typeof first === "string" && /^(?:s3:\/\/)?[^/]*$/.test(first);
  if (!namesBoth && typeof second !== "string") checkNoMore(MATCHER, [third]);
  if (isSubject("bucket", subject)) {
    refusePath(subject, first);
    return inBucket(subject, first, second);
  }
  if (!isSubject("s3", subject)) throw wrongSubject(MATCHER, "s3 or a bucket", subject);
  checkArgument(MATCHER, "the path", first, KEY);
  if (typeof first !== "string") return inAnyBucket(subject, first, second);

  const [bucket, key] = splitPath(first.replace(/^s3:\/\//, ""));
  if (key !== undefined) return inBucket(subject.bucket(bucket), key, second);
  if (typeof second === "string" || isPattern(second)) return inBucket(subject.bucket(bucket), second, third);
  throw new BentoError(
    `${MATCHER}() on s3 needs a bucket and a key, but was given only ${show(first)}. Write "bucket/key", or ("bucket", "key").`,
  );
}

/** A bucket takes a key. The path of one of its objects would not be found, and `.not` would pass. */
function refusePath(bucket: Bucket, path: unknown): void {
  if (typeof path !== "string" || !path.startsWith(`${bucket.name}/`)) return;
  const key = path.slice(bucket.name.length + 1);
  if (!key || bucket.exists(path) || !bucket.exists(key)) return;
  throw new BentoError(
    `${MATCHER}() on a bucket takes a key, so write ${show(key)}. If the key does begin with the bucket's name, ask s3 for ${show(`${bucket.name}/${path}`)}.`,
  );
}

function splitPath(path: string): [bucket: string, key?: string] {
  const slash = path.indexOf("/");
  const bucket = slash === -1 ? path : path.slice(0, slash);
  checkArgument(MATCHER, "the bucket", bucket, NAME);
  return slash === -1 ? [bucket] : [bucket, path.slice(slash + 1)];
}

function inBucket(bucket: Bucket, key: unknown, fields: unknown): Verdict {
  checkArgument(MATCHER, "the key", key, KEY);
  const expected = checkedFields(MATCHER, fields as ExpectedObject, FIELDS);
  return checkPresence({
    owner: describeSubject(bucket),
    noun: "object",
    wanted: key,
    expected,
    names: () => bucket.list(),
    lookUp: (name) => (bucket.exists(name) ? [name] : []),
    compare: (name) => compareObject(bucket, name, expected),
  });
}

function inAnyBucket(s3: S3Handle, pattern: unknown, fields: unknown): Verdict {
  const expected = checkedFields(MATCHER, fields as ExpectedObject, FIELDS);
  const pathsIn = (bucket: string): string[] =>
    Array.from(s3.bucket(bucket).list(), (key) => `${bucket}/${key}`);
  return checkPresence({
    owner: "s3",
    noun: "object",
    wanted: pattern,
    expected,
    names: () => s3.buckets().flatMap(pathsIn),
    compare(path) {
      const [bucket, key = ""] = splitPath(path);
      return compareObject(s3.bucket(bucket), key, expected);
    },
  });
}

function compareObject(bucket: Bucket, key: string, expected: ExpectedObject): Mismatch[] {
  const stat = once(() => bucket.stat(key));
  const body = once(() => bucket.bytes(key));
  return compareFields(expected, (field, value) => {
    if (field === "body") return compareBody(body(), value);
    if (field === "json") return compareJsonBody(body(), value);
    if (field === "metadata") return compareEntries(field, stat().metadata, lowerCased(value));
    if (field === "etag" && typeof value === "string")
      return compareValue(field, stat().etag, value.replace(/^[^"]+$/, '"$&"'));
    if (field === "tags") return compareEntries(field, stat().tags, value);
    return compareValue(field, stat()[field as keyof ObjectStat], value);
  });
}

/** S3 lower-cases the names of metadata, so `userId` is found as `userid`. */
function lowerCased(metadata: unknown): unknown {
  if (!isRecord(metadata)) return metadata;
  return Object.fromEntries(Object.entries(metadata).map(([name, value]) => [name.toLowerCase(), value]));
}
