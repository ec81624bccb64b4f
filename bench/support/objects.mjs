export const CONTENT = "A small seeded object.";

export const keyOf = (n) => `items/${String(n).padStart(6, "0")}.txt`;

/** A manifest of one bucket that holds `count` small objects. */
export function manifestOf(bucket, count) {
  const objects = Object.fromEntries(Array.from({ length: count }, (_, n) => [keyOf(n), CONTENT]));
  return { buckets: { [bucket]: { objects } } };
}
