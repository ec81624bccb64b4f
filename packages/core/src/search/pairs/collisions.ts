import { Random } from "../../support/random.js";
import { stillWorking } from "../../support/still-working.js";
import type { HashPlan } from "./hash-plan.js";
import type { Points } from "./points.js";

/** A sum of fewer random signs would be too far from a normal deviate. */
const MIN_LENGTH = 256;
/** How many tables' hashes are held at once. */
const TABLES_A_PASS = 64;

/** Returns true to stop the search. */
export type Visit = (first: number, second: number) => boolean;

/** Locality-sensitive hashing: visits the pairs that share a hash in some table, with repeats. */
export function visitCollisions(points: Points, plan: HashPlan, visit: Visit): void {
  const count = points.vectors.length;
  const random = new Random(1);
  for (let done = 0; done < plan.tables; done += TABLES_A_PASS) {
    const tables = Math.min(TABLES_A_PASS, plan.tables - done);
    const hashes = hashAll(points, { ...plan, tables }, random);
    for (let table = 0; table < tables; table++) {
      if (visitEqual(hashes.subarray(table * count, (table + 1) * count), visit)) return;
    }
  }
}

/** Every point's hash in the first table, then in the second, and so on. */
function hashAll(points: Points, { width, projections, tables }: HashPlan, random: Random): Int32Array {
  const { vectors, scales } = points;
  const project = projector(points.dimension, tables * projections, random);
  const offsets = Float64Array.from({ length: tables * projections }, () => random.next());
  const hashes = new Int32Array(tables * vectors.length);
  for (let point = 0; point < vectors.length; point++) {
    stillWorking();
    const values = project(vectors[point] as Float32Array, (scales[point] as number) / width);
    for (let table = 0, at = 0; table < tables; table++) {
      let hash = 0;
      for (let left = projections; left > 0; left--, at++) {
        hash = Math.imul(hash ^ Math.floor((values[at] as number) + (offsets[at] as number)), 0x9e3779b1);
        hash ^= hash >>> 15;
      }
      hashes[table * vectors.length + point] = hash;
    }
  }
  return hashes;
}

/**
 * Projects a vector onto `count` random directions, each giving a near-normal deviate times its length.
 * Random signs and Hadamard transforms do that in a few additions each, where a matrix would take `dimension`.
 */
function projector(
  dimension: number,
  count: number,
  random: Random,
): (vector: Float32Array, scale: number) => Float64Array {
  const length = Math.max(MIN_LENGTH, 2 ** Math.ceil(Math.log2(dimension)));
  const signs = (): Float64Array => Float64Array.from({ length }, () => (random.next() < 0.5 ? -1 : 1));
  const firstSigns = signs();
  const blockSigns = Array.from({ length: Math.ceil(count / length) }, signs);
  const spread = new Float64Array(length);
  const values = new Float64Array(blockSigns.length * length);
  return (vector, scale) => {
    const factor = scale / Math.sqrt(length);
    for (let i = 0; i < dimension; i++)
      spread[i] = (vector[i] as number) * (firstSigns[i] as number) * factor;
    hadamard(spread.fill(0, dimension), 0, length);
    for (let block = 0; block < blockSigns.length; block++) {
      const own = blockSigns[block] as Float64Array;
      const start = block * length;
      for (let i = 0; i < length; i++) values[start + i] = (spread[i] as number) * (own[i] as number);
      hadamard(values, start, length);
    }
    return values;
  };
}

/** In place, and not normalised. It takes two levels at a time, which halves the reads and writes. */
function hadamard(values: Float64Array, start: number, length: number): void {
  const end = start + length;
  let step = 1;
  for (; step * 4 <= length; step *= 4) {
    for (let from = start; from < end; from += 4 * step) {
      for (let i = from; i < from + step; i++) {
        const a = values[i] as number;
        const b = values[i + step] as number;
        const c = values[i + 2 * step] as number;
        const d = values[i + 3 * step] as number;
        values[i] = a + b + (c + d);
        values[i + step] = a - b + (c - d);
        values[i + 2 * step] = a + b - (c + d);
        values[i + 3 * step] = a - b - (c - d);
      }
    }
  }
  for (let i = start; step < length && i < start + step; i++) {
    const a = values[i] as number;
    const b = values[i + step] as number;
    values[i] = a + b;
    values[i + step] = a - b;
  }
}

/** True if `visit` stopped it. */
function visitEqual(hashes: Int32Array, visit: Visit): boolean {
  const latest = new Int32Array(2 ** Math.ceil(Math.log2(hashes.length) + 1)).fill(-1);
  const earlier = new Int32Array(hashes.length);
  for (let point = 0; point < hashes.length; point++) {
    if (point % 64 === 0) stillWorking();
    const slot = (hashes[point] as number) & (latest.length - 1);
    for (let other = latest[slot] as number; other >= 0; other = earlier[other] as number) {
      if (hashes[other] === hashes[point] && visit(other, point)) return true;
    }
    earlier[point] = latest[slot] as number;
    latest[slot] = point;
  }
  return false;
}
