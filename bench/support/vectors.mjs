import { createHash } from "node:crypto";

/** Uniform in [-1, 1), and the same for the same label. */
export function noise(label, dimension) {
  const bytes = createHash("shake128", { outputLength: dimension }).update(label).digest();
  const vector = new Float32Array(dimension);
  for (let i = 0; i < dimension; i++) vector[i] = bytes[i] / 128 - 1;
  return vector;
}

/** Puts `recordOf(n)` for each n below `count`. */
export function fill(index, count, recordOf) {
  for (let start = 0; start < count; start += 500) {
    index.put(Array.from({ length: Math.min(500, count - start) }, (_, offset) => recordOf(start + offset)));
  }
}
