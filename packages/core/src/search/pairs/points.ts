import type { Metric } from "../../api/indexes.js";

/** Vectors in a Euclidean space: under cosine, each counts as scaled to length 1. None is copied. */
export interface Points {
  readonly vectors: readonly Float32Array[];
  readonly scales: Float64Array;
  readonly dimension: number;
}

export function pointsOf(vectors: readonly Float32Array[], metric: Metric): Points {
  const scales = Float64Array.from(vectors, (vector) => (metric === "cosine" ? inverseLength(vector) : 1));
  return { vectors, scales, dimension: vectors[0]?.length ?? 0 };
}

export function inverseLength(vector: Float32Array): number {
  let squares = 0;
  for (let i = 0; i < vector.length; i++) squares += (vector[i] as number) ** 2;
  return squares === 0 ? 0 : 1 / Math.sqrt(squares);
}

/** The squared distance between two points, or any number above `bound` as soon as it passes that. */
export function squaredGap({ vectors, scales }: Points, a: number, b: number, bound: number): number {
  const x = vectors[a] as Float32Array;
  const y = vectors[b] as Float32Array;
  const scaleX = scales[a] as number;
  const scaleY = scales[b] as number;
  let sum = 0;
  for (let i = 0; i < x.length && sum <= bound; i++) {
    const difference = (x[i] as number) * scaleX - (y[i] as number) * scaleY;
    sum += difference * difference;
  }
  return sum;
}
