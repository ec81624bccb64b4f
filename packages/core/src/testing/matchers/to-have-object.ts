import { bentoError } from "../../api/bento-error.js";
import type { Bucket } from "../../api/buckets.js";
import type { S3Handle } from "../../api/handle.js";
import type { ExpectedObject } from "../../api/matchers.js";
import { withoutScheme } from "../../engine/control/request-keys.js";
import { STORAGE_CLASSES } from "../../s3/storage-classes.js";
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
  PATH,
  TEXT,
  TEXT_ENTRIES,
} from "./arguments.js";
import { isPattern } from "./compare/kinds.js";
import { objectComparer } from "./compare/objects.js";
import { checkPresence } from "./presence.js";
import { show } from "./print/values.js";
import { describeSubject, isSubject, wrongSubject } from "./subjects.js";
import { warnOfAbsentObject } from "./typos.js";
import type { MatcherState, Verdict } from "./verdict.js";

const MATCHER = "toHaveObject";
const FIELDS = {
  body: BODY,
  json: JSON_VALUE,
  file: PATH,
  type: TEXT,
  size: COUNT,
  metadata: TEXT_ENTRIES,
  tags: TEXT_ENTRIES,
  key: KEY,
  etag: TEXT,
  lastModified: DATE,
  storageClass: oneOf(...STORAGE_CLASSES),
  encryption: oneOf("AES256", "aws:kms", "aws:kms:dsse", "SSE-C"),
  versionId: optional(TEXT),
  cacheControl: optional(TEXT),
  contentDisposition: optional(TEXT),
  contentEncoding: optional(TEXT),
  contentLanguage: optional(TEXT),
};

export function toHaveObject(
  this: MatcherState | undefined,
  subject: unknown,
  first: unknown,
  second?: unknown,
  third?: unknown,
): Verdict {
  const isNot = this?.isNot === true;
  const namesBoth =
    isSubject("s3", subject) && typeof first === "string" && !withoutScheme(first).includes("/");
  if (!namesBoth && typeof second !== "string") checkNoMore(MATCHER, [third]);
  if (isSubject("bucket", subject)) {
    assertNoBucketInKey(subject, first);
    return inBucket(subject, first, second, isNot);
  }
  if (!isSubject("s3", subject)) throw wrongSubject(MATCHER, "s3 or a bucket", subject);
  checkArgument(MATCHER, "the path", first, KEY);
  if (typeof first !== "string") return inAnyBucket(subject, first, second, isNot);

  const [bucket, key] = splitPath(withoutScheme(first));
  if (key !== undefined) return inBucket(subject.bucket(bucket), key, second, isNot);
  if (typeof second === "string" || isPattern(second))
    return inBucket(subject.bucket(bucket), second, third, isNot);
  throw bentoError(
    "BadArgument",
    `${MATCHER}() on s3 needs a bucket and a key, but was given only ${show(first)}. Write "bucket/key", or ("bucket", "key").`,
  );
}

/** A bucket takes a key. The path of one of its objects would not be found, and `.not` would pass. */
function assertNoBucketInKey(bucket: Bucket, path: unknown): void {
  if (typeof path !== "string" || !path.startsWith(`${bucket.name}/`)) return;
  const key = path.slice(bucket.name.length + 1);
  if (!key || bucket.exists(path) || !bucket.exists(key)) return;
  throw bentoError(
    "BadArgument",
    `${MATCHER}() on a bucket takes a key, so write ${show(key)}. If the key does begin with the bucket's name, ask s3 for ${show(`${bucket.name}/${path}`)}.`,
  );
}

function splitPath(path: string): [bucket: string, key?: string] {
  const slash = path.indexOf("/");
  const bucket = slash === -1 ? path : path.slice(0, slash);
  checkArgument(MATCHER, "the bucket", bucket, NAME);
  return slash === -1 ? [bucket] : [bucket, path.slice(slash + 1)];
}

/** An `s3://` URL or an ARN is read as its key, unless an object has that very text as its key. */
function keyIn(bucket: Bucket, given: unknown): unknown {
  if (typeof given !== "string" || withoutScheme(given) === given || bucket.exists(given)) return given;
  const [name, key = ""] = splitPath(withoutScheme(given));
  if (name === bucket.name) return key;
  throw bentoError(
    "BadArgument",
    `${MATCHER}() was asked about bucket ${show(bucket.name)}, but ${show(given)} is in ${show(name)}. Ask s3 for it.`,
  );
}

function inBucket(bucket: Bucket, given: unknown, fields: unknown, isNot: boolean): Verdict {
  const key = keyIn(bucket, given);
  checkArgument(MATCHER, "the key", key, KEY);
  const expected = checkedFields(MATCHER, fields as ExpectedObject, FIELDS);
  const compare = objectComparer(bucket, expected, isNot);
  return checkPresence({
    owner: describeSubject(bucket),
    noun: "object",
    wanted: key,
    expected,
    names: () => bucket.list(),
    lookUp(name) {
      if (bucket.exists(name)) return [name];
      if (isNot) warnOfAbsentObject(bucket, name);
      return [];
    },
    compare: (keys) => compare(bucket, keys),
  });
}

function inAnyBucket(s3: S3Handle, pattern: unknown, fields: unknown, isNot: boolean): Verdict {
  const expected = checkedFields(MATCHER, fields as ExpectedObject, FIELDS);
  const compare = objectComparer(s3, expected, isNot);
  // A RegExp that spells out the scheme could match no plain path.
  const scheme = /^\/\^?s3:/.test(String(pattern)) ? "s3://" : "";
  const pathsIn = (bucket: string): string[] =>
    Array.from(s3.bucket(bucket).list(), (key) => `${scheme}${bucket}/${key}`);
  return checkPresence({
    owner: "s3",
    noun: "object",
    wanted: pattern,
    expected,
    names: () => s3.buckets().flatMap(pathsIn),
    *compare(paths) {
      const byBucket = new Map<string, string[]>();
      for (const path of paths) {
        const [bucket, key = ""] = splitPath(path.slice(scheme.length));
        if (!byBucket.get(bucket)?.push(key)) byBucket.set(bucket, [key]);
      }
      for (const [bucket, keys] of byBucket) {
        for (const { name, mismatches } of compare(s3.bucket(bucket), keys)) {
          yield { name: `${scheme}${bucket}/${name}`, mismatches };
        }
      }
    },
  });
}
