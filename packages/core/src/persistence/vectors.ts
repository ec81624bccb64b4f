import type { Block, Row } from "../search/row.js";
import { segmentRows } from "../search/segments.js";
import { VectorSet } from "../search/vector-set.js";
import { VectorsStart } from "./values.js";

/** How to get a record's vectors without writing those that the journal already has. */
export interface VectorPlan {
  start: VectorsStart;
  deleted: string[];
  blocks: Iterable<Block>;
}

/** A record keeps its vector set, if it has one, in its member `vectors`. */
export function vectorsOf(record: unknown): VectorSet | undefined {
  const vectors = (record as { vectors?: unknown } | null | undefined)?.vectors;
  return vectors instanceof VectorSet ? vectors : undefined;
}

export function withVectors(record: unknown, vectors: VectorSet | VectorsStart): object {
  return { ...(record as object), vectors };
}

export function planVectors(before: unknown, after: unknown): VectorPlan | undefined {
  const [older, newer] = [vectorsOf(before), vectorsOf(after)];
  if (!newer) return undefined;
  const { dimension } = newer;
  const difference = older?.dimension === dimension ? newer.diff(older) : undefined;
  if (!difference || difference.put.length === newer.size) {
    return { start: new VectorsStart(dimension, "empty"), deleted: [], blocks: newer.blocks() };
  }
  const { put, deleted } = difference;
  return { start: new VectorsStart(dimension, "previous"), deleted, blocks: blocksOf(newer, put) };
}

function* blocksOf(set: VectorSet, keys: string[]): Generator<Block, void> {
  const { dimension } = set;
  const rows = segmentRows(dimension);
  for (let first = 0; first < keys.length; first += rows) {
    const batch = keys.slice(first, first + rows);
    const data = new Float32Array(batch.length * dimension);
    const heads = batch.map((key, row) => {
      const { vector, ...head } = set.get(key) as Row;
      data.set(vector, row * dimension);
      return head;
    });
    yield { data, heads };
  }
}
