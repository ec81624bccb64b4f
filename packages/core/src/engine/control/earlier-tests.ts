// A test that counts on an earlier one's writes fails with a bare NoSuchKey. This says whose they were.
import { buckets, objectPath, objects } from "../../s3/state.js";
import { vectorBuckets, vectorIndexes } from "../../s3vectors/state.js";
import type { Call } from "../../service/service.js";
import { ServiceError } from "../../service/service-error.js";
import type { Store } from "../../store/store.js";
import type { Table } from "../../store/table.js";
import type { Scope, ScopeLocal } from "../scopes.js";

/** For each test file. */
const MAX_REMEMBERED = 2000;

const TABLES: Table<unknown>[] = [objects, vectorIndexes, vectorBuckets, buckets];

/** The title of the last test to create each record, by table and key. Oldest first. */
const makers: ScopeLocal<Map<string, string>> = { create: () => new Map() };

function fileOf(scope: Scope): Scope {
  return scope.description.kind === "file" || !scope.parent ? scope : fileOf(scope.parent);
}

/** To be called as a test's scope closes. Its cost follows what the test wrote, up to a bound. */
export function rememberWrites(scope: Scope): void {
  if (scope.description.kind !== "test" || scope.owner !== scope) return;
  const known = fileOf(scope).local(makers);
  for (const table of TABLES) {
    for (const key of table.added(scope.start, scope.store, MAX_REMEMBERED / 4)) {
      known.delete(`${table.name} ${key}`);
      known.set(`${table.name} ${key}`, scope.description.label);
    }
  }
  for (const name of known.keys()) {
    if (known.size <= MAX_REMEMBERED) break;
    known.delete(name);
  }
}

type Target = Pick<Call, "bucket" | "key" | "index">;

function missingRecord(
  store: Store,
  code: string,
  { bucket, key, index }: Target,
): [Table<unknown>, string, string] | undefined {
  if (code === "NoSuchBucket" && bucket) return [buckets, bucket, `the bucket "${bucket}"`];
  if (code === "NoSuchKey" && bucket && key) return [objects, objectPath(bucket, key), `"${bucket}/${key}"`];
  if (code !== "NotFoundException") return undefined;
  if (index && !vectorIndexes.get(store, index)) return [vectorIndexes, index, `the index "${index}"`];
  return bucket && !vectorBuckets.get(store, bucket)
    ? [vectorBuckets, bucket, `the vector bucket "${bucket}"`]
    : undefined;
}

/** Gives the error a better hint if it is about something that an earlier test of this file made. */
export function withEarlierTest(error: unknown, scope: Scope | undefined, call: Target = {}): unknown {
  if (!(error instanceof ServiceError)) return error;
  // A copy's error may be about its source.
  const { BucketName: bucket = call.bucket, Key: key = call.key } = (error.extras.details ?? {}) as Record<
    string,
    string
  >;
  const hint = earlierTestHint(scope, error.code, { bucket, key, index: call.index });
  if (hint) error.extras.hint = hint;
  return error;
}

/** Names the earlier test that made what an error with this `code` says is missing. */
export function earlierTestHint(scope: Scope | undefined, code: string, target: Target): string | undefined {
  const missing = scope?.isOpen && missingRecord(scope.store, code, target);
  if (!missing) return undefined;
  const [table, name, shown] = missing;
  const maker = fileOf(scope).local(makers).get(`${table.name} ${name}`);
  if (maker === undefined || table.get(scope.start, name) !== undefined) return undefined;
  return (
    `The earlier test "${maker}" made ${shown}, but what a test writes ends with it.\n` +
    'Make it in a beforeAll (under Playwright, in s3Seed), or set reset: "file" if these tests build on each other.'
  );
}
