/** One 0 or 1 for each dimension. */
export function signBits(vector: readonly number[]): number[] {
  return vector.map((value) => (value > 0 ? 1 : 0));
}

/** The sign bits, eight to a number from 0 to 255, first dimension highest. */
export function packedBits(vector: readonly number[]): number[] {
  const bits = signBits(vector);
  return Array.from({ length: bits.length / 8 }, (_, byte) =>
    bits.slice(byte * 8, byte * 8 + 8).reduce((packed, bit) => packed * 2 + bit),
  );
}

/** Scaled so that the largest value is 127 or -127, which keeps the direction. */
export function signedBytes(vector: readonly number[]): number[] {
  const largest = Math.max(...vector.map(Math.abs)) || 1;
  return vector.map((value) => Math.round((value / largest) * 127));
}
