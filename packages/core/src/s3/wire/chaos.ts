import type { Context } from "../../service/context.js";
import { ServiceError } from "../../service/service-error.js";
import type { WireResponse } from "../../service/wire.js";
import type { Store } from "../../store/store.js";
import { Table } from "../../store/table.js";
import type { Random } from "../../support/random.js";
import { ERRORS } from "../errors.js";
import { isConditional, type WriteConditions, writeConflict } from "../object/conditions.js";
import { objectPath } from "../state.js";

/** S3 sends the head of these replies before it does the work, so a failure arrives inside a 200. */
export const FAIL_INSIDE_200: readonly string[] = ["CopyObject", "UploadPartCopy", "CompleteMultipartUpload"];

const CONDITIONAL_WRITES = ["PutObject", "CopyObject", "CompleteMultipartUpload"];

/** About what a write takes on AWS. Without it, writes that an app sends together would overlap only by chance. */
const WRITE_MS = 100;

interface Race {
  running: number;
  won: boolean;
}

/** The conditional writes in flight, by `bucket/key`. */
const races = new WeakMap<Store, Map<string, Race>>();

/** What has failed inside a 200. It is in the store so that a reset forgets it. */
const failed = new Table<{ readonly failed: true }>("s3.chaos", { transient: true });

type Write = WriteConditions & { Bucket?: string; Key?: string; UploadId?: string; PartNumber?: number };
type Run = () => WireResponse | Promise<WireResponse>;

/** Runs an operation, and fails it in the ways that AWS does only sometimes. */
export async function runWithChaos(
  { store }: Context,
  chaos: Random,
  operation: string,
  input: Write,
  run: Run,
): Promise<WireResponse> {
  if (FAIL_INSIDE_200.includes(operation) && chaos.below(4) === 0 && isFirstFailure(store, input)) {
    throw new ServiceError("InternalError", 200, ERRORS.InternalError[1], {
      hint: `chaos failed this ${operation} inside a 200, as AWS sometimes does. Look for <Error> in the body, and retry.`,
    });
  }
  if (!CONDITIONAL_WRITES.includes(operation) || !isConditional(input)) return run();
  return race(store, input, chaos.below(2) === 0, run);
}

/** Each target fails once at most, so that chaos never fails an app that does retry. */
function isFirstFailure(store: Store, { Bucket, Key, UploadId, PartNumber }: Write): boolean {
  const target = JSON.stringify([Bucket, Key, UploadId, PartNumber]);
  if (failed.get(store, target)) return false;
  failed.set(store, target, { failed: true });
  return true;
}

/** A write that loses to one that was in flight with it gets 409 if `conflicts`, else the usual 412. */
async function race(store: Store, input: Write, conflicts: boolean, run: Run): Promise<WireResponse> {
  const byPath = races.get(store) ?? new Map<string, Race>();
  const path = objectPath(input.Bucket ?? "", input.Key ?? "");
  const current = byPath.get(path) ?? { running: 0, won: false };
  races.set(store, byPath.set(path, current));
  current.running++;
  try {
    await new Promise((resolve) => setTimeout(resolve, WRITE_MS));
    const response = await run();
    current.won = true;
    return response;
  } catch (error) {
    const lost = current.won && error instanceof ServiceError && error.code === "PreconditionFailed";
    if (!lost || !conflicts) throw error;
    throw writeConflict(
      input,
      "chaos answered a lost race with 409, as AWS sometimes does. Retry the write.",
    );
  } finally {
    if (--current.running === 0) byPath.delete(path);
  }
}
