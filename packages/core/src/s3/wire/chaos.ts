import type { Context } from "../../service/context.js";
import { ServiceError } from "../../service/service-error.js";
import { isRetry, type WireRequest, type WireResponse } from "../../service/wire.js";
import type { Store } from "../../store/store.js";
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

type Write = WriteConditions & { Bucket?: string; Key?: string };
type Run = () => WireResponse | Promise<WireResponse>;

/** Runs an operation, and fails it in the ways that AWS does only sometimes. */
export async function runWithChaos(
  { store }: Context,
  chaos: Random,
  { operation, input, request }: { operation: string; input: Write; request: WireRequest },
  run: Run,
): Promise<WireResponse> {
  if (FAIL_INSIDE_200.includes(operation) && chaos.below(4) === 0 && !isRetry(request)) {
    throw new ServiceError("InternalError", 200, ERRORS.InternalError[1], {
      hint: `chaos failed this ${operation} inside a 200, as AWS sometimes does. Look for <Error> in the body, and retry.`,
    });
  }
  if (!CONDITIONAL_WRITES.includes(operation) || !isConditional(input)) return run();
  return race(store, input, chaos.below(2) === 0, run);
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
