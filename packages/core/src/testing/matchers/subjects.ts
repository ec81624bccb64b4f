import type { BentoError } from "../../api/bento-error.js";
import { bentoError } from "../../api/bento-error.js";
import type { Bucket } from "../../api/buckets.js";
import type { S3Handle } from "../../api/handle.js";
import type { Index } from "../../api/indexes.js";
import { type Link, type Subject, subjectOf } from "../handle/link.js";
import { isPromise } from "./compare/kinds.js";
import { show } from "./print/values.js";

interface Subjects {
  s3: S3Handle;
  bucket: Bucket;
  index: Index;
}

const WANTED = {
  s3: "s3",
  bucket: "a bucket, such as s3.bucket(name)",
  index: "an index, such as s3.index(name)",
};

/** Whether asking a subject again may give another answer, so that a runner can retry on it. */
export function isLive(subject: unknown): boolean {
  return subjectOf(subject) !== undefined;
}

export function isSubject<K extends keyof Subjects>(kind: K, value: unknown): value is Subjects[K] {
  return subjectOf(value)?.kind === kind;
}

/** For a value that is known to be `s3`, a bucket or an index. */
export function linkOf(subject: unknown): Link {
  return (subjectOf(subject) as Subject).link;
}

export function indexPathOf(index: Index): string {
  return `${index.vectorBucket}/${index.name}`;
}

export function requireSubject<K extends keyof Subjects>(
  matcher: string,
  kind: K,
  value: unknown,
): Subjects[K] {
  if (isSubject(kind, value)) return value;
  throw wrongSubject(matcher, WANTED[kind], value);
}

/** Thrown, never reported as a mismatch, so that `.not` cannot pass on it. */
export function wrongSubject(matcher: string, wanted: string, value: unknown): BentoError {
  if (isPromise(value)) {
    return bentoError(
      "BadArgument",
      `${matcher}() was given a promise. Await it first: expect(await ...).${matcher}(...).`,
    );
  }
  return bentoError(
    "BadArgument",
    `${matcher}() works on ${wanted}, but expect() was given ${describeSubject(value)}.`,
  );
}

export function describeSubject(value: unknown): string {
  if (isSubject("s3", value)) return "s3";
  if (isSubject("bucket", value)) return `bucket ${show(value.name)}`;
  if (isSubject("index", value)) return `index ${show(indexPathOf(value))}`;
  return show(value);
}
