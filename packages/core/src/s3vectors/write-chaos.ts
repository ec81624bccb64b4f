import { setTimeout } from "node:timers/promises";
import type { Context } from "../service/context.js";
import type { Store } from "../store/store.js";
import { vectorsError } from "./errors.js";
import { type IndexRecord, indexId } from "./state.js";

/** What AWS lets an index write or delete in a second. */
const VECTORS_PER_SECOND = 2500;
const TAG_WRITE_MS = 100;

// By store, so that they end with their scope, and outside it, so that a failed request changes no state.
const written = new WeakMap<Store, Map<string, number>>();
const tagWrites = new WeakMap<Store, Set<string>>();

/**
 * Under chaos, one write is throttled for each second's worth of vectors, and its retry passes. It
 * counts vectors rather than time, so that a seed repeats however fast the machine is.
 */
export function throttleWrites({ chaos, store }: Context, index: IndexRecord, vectors: number): void {
  if (!chaos) return;
  const counts = written.get(store) ?? new Map<string, number>();
  written.set(store, counts);
  const total = (counts.get(indexId(index)) ?? 0) + vectors;
  const isOver = total > VECTORS_PER_SECOND;
  counts.set(indexId(index), isOver ? 0 : total);
  if (!isOver) return;
  throw vectorsError(
    "TooManyRequestsException",
    "Too many requests",
    `Chaos is on, and AWS throttles an index at ${VECTORS_PER_SECOND} vectors a second. Retry, as the SDK does by default.`,
  );
}

/** Under chaos, a change of tags takes a moment, and another on the same resource fails meanwhile. */
export async function writeTagsWithChaos(
  { store }: Context,
  resource: string,
  write: () => object,
): Promise<object> {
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
  await setTimeout(TAG_WRITE_MS);
  busy.delete(resource);
  return output;
}
