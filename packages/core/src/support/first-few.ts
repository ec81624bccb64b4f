/** As many as a message lists. */
const FEW = 10;

/** The first items, without reading the rest. */
export function firstFew<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === FEW) break;
  return first;
}
