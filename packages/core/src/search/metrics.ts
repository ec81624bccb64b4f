import type { Metric } from "../api/indexes.js";

/** The distance, in float64, from a query to the row that starts at `data[start]`. */
export type Distance = (query: Float32Array, data: Float32Array, start: number) => number;

function cosine(query: Float32Array, data: Float32Array, start: number): number {
  let product = 0;
  let querySquares = 0;
  let rowSquares = 0;
  for (let i = 0; i < query.length; i++) {
    const x = query[i] as number;
    const y = data[start + i] as number;
    product += x * y;
    querySquares += x * x;
    rowSquares += y * y;
  }
  // One root of the product puts a vector at exactly 0 from itself. A zero vector is like nothing.
  const norms = Math.sqrt(querySquares * rowSquares);
  return norms === 0 ? 1 : Math.min(2, Math.max(0, 1 - product / norms));
}

/** Squared, as S3 Vectors returns it. */
function euclidean(query: Float32Array, data: Float32Array, start: number): number {
  let sum = 0;
  for (let i = 0; i < query.length; i++) {
    const difference = (query[i] as number) - (data[start + i] as number);
    sum += difference * difference;
  }
  return sum;
}

function dot(query: Float32Array, data: Float32Array, start: number): number {
  let product = 0;
  for (let i = 0; i < query.length; i++) product += (query[i] as number) * (data[start + i] as number);
  return 1 - product;
}

function manhattan(query: Float32Array, data: Float32Array, start: number): number {
  let sum = 0;
  for (let i = 0; i < query.length; i++) sum += Math.abs((query[i] as number) - (data[start + i] as number));
  return sum;
}

/** Takes each vector as the set of its non-zero positions. */
function jaccard(query: Float32Array, data: Float32Array, start: number): number {
  let both = 0;
  let either = 0;
  for (let i = 0; i < query.length; i++) {
    if (query[i] !== 0 && data[start + i] !== 0) both++;
    if (query[i] !== 0 || data[start + i] !== 0) either++;
  }
  return either === 0 ? 0 : 1 - both / either;
}

function hamming(query: Float32Array, data: Float32Array, start: number): number {
  let differing = 0;
  for (let i = 0; i < query.length; i++) if (query[i] !== data[start + i]) differing++;
  return differing;
}

export const distances: Readonly<Record<Metric, Distance>> = {
  cosine,
  euclidean,
  dot,
  manhattan,
  jaccard,
  hamming,
};
