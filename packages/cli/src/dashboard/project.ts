const ROUNDS = 24;

/** Each vector's place along the two directions in which the set varies most (PCA, by power iteration). */
export function project(vectors: readonly Float32Array[], unitLength: boolean): [number, number][] {
  const rows = vectors.map((vector) =>
    unitLength ? normalised(Float64Array.from(vector)) : Float64Array.from(vector),
  );
  const mean = new Float64Array(rows[0]?.length ?? 0);
  for (const row of rows) addScaled(mean, row, 1 / rows.length);
  for (const row of rows) addScaled(row, mean, -1);
  const xs = takeMainDirection(rows, mean.length);
  const ys = takeMainDirection(rows, mean.length);
  return xs.map((x, i) => [x, ys[i] as number]);
}

/** Gives each row's share of the main direction, and leaves the rows without it. */
function takeMainDirection(rows: Float64Array[], dimension: number): number[] {
  // Any fixed, irregular start will do, and keeps the map the same from one visit to the next.
  let direction: Float64Array = Float64Array.from({ length: dimension }, (_, i) => Math.sin(i + 1));
  for (let round = 0; round < ROUNDS; round++) {
    const next = new Float64Array(dimension);
    for (const row of rows) addScaled(next, row, dot(row, direction));
    direction = normalised(next);
  }
  return rows.map((row) => {
    const share = dot(row, direction);
    addScaled(row, direction, -share);
    return share;
  });
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] as number) * (b[i] as number);
  return sum;
}

function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] = (target[i] as number) + (source[i] as number) * factor;
}

function normalised(vector: Float64Array): Float64Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return vector.map((value) => value / length);
}
