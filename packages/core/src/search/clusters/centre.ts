import { inverseLength } from "../pairs/points.js";

/** The mean of some vectors. With `ofDirections`, each is first scaled to length 1. */
export function centreOf(vectors: readonly Float32Array[], ofDirections: boolean): Float64Array {
  const totals = new Float64Array(vectors[0]?.length ?? 0);
  for (const vector of vectors) {
    const scale = ofDirections ? inverseLength(vector) : 1;
    for (let i = 0; i < totals.length; i++) totals[i] = (totals[i] as number) + (vector[i] as number) * scale;
  }
  for (let i = 0; i < totals.length; i++) totals[i] = (totals[i] as number) / vectors.length;
  return totals;
}
