import type { Context } from "../service/context.js";
import type { Call } from "../service/service.js";
import { isRetry, type WireRequest } from "../service/wire.js";
import type { Store } from "../store/store.js";
import { realSetTimeout } from "../support/real-time.js";
import { vectorsError } from "./errors.js";

const VECTOR_WRITES = ["PutVectors", "DeleteVectors"];
const TAG_WRITES = ["TagResource", "UntagResource"];
/** What AWS lets an index write or delete in a second. */
const VECTORS_PER_SECOND = 2500;
const MAX_BATCH = 500;
const TAG_WRITE_MS = 100;

// By store, so that they end with their scope, and outside it, so that a failed request changes no state.
const written = new WeakMap<Store, Map<string, number>>();
const tagWrites = new WeakMap<Store, Set<string>>();

/** Runs an operation, and fails a write in the ways that AWS does only sometimes. */
export async function performWithChaos(
  { store }: Context,
  call: Call,
  request: WireRequest,
  perform: () => object,
): Promise<object> {
  const resource = `${call.index ?? call.bucket}`;
  if (TAG_WRITES.includes(call.operation)) return writeTags(store, resource, perform);
  const { vectors, keys } = call.input as { vectors?: unknown; keys?: unknown };
  const batch = vectors ?? keys;
  if (VECTOR_WRITES.includes(call.operation) && Array.isArray(batch) && !isRetry(request)) {
    throttle(store, resource, Math.min(batch.length, MAX_BATCH));
  }
  return perform();
}

/** Throttles one write for each second's worth of vectors. It counts vectors, not time, so that a seed repeats. */
function throttle(store: Store, index: string, vectors: number): void {
  const counts = written.get(store) ?? new Map<string, number>();
  written.set(store, counts);
  const total = (counts.get(index) ?? 0) + vectors;
  const isOver = total > VECTORS_PER_SECOND;
  counts.set(index, isOver ? 0 : total);
  if (!isOver) return;
  throw vectorsError(
    "TooManyRequestsException",
    "Too many requests",
    `Chaos is on, and AWS throttles an index at ${VECTORS_PER_SECOND} vectors a second. Retry, as the SDK does by default.`,
  );
}

/** A change of tags takes a moment, and another on the same resource fails meanwhile. */
async function writeTags(store: Store, resource: string, write: () => object): Promise<object> {
  const busy = tagWrites.get(store) ?? new Set<string>();
  tagWrites.set(store, busy);
  if (busy.has(resource)) {
    throw vectorsError(
      "ConflictException",
      "The resource tags were modified by another request. Please retry the operation.",
      "Chaos is on, and on AWS two changes to one resource's tags may conflict. Await each one, or retry.",
    );
  }
  const output = write();
  busy.add(resource);
  await new Promise((resolve) => realSetTimeout(resolve, TAG_WRITE_MS));
  busy.delete(resource);
  return output;
}
