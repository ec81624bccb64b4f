/** The key of a request, or every key that its batch names. */
export function keysOf({ key, input }: { key?: string; input?: object }): string[] {
  if (key !== undefined) return [key];
  // The input of a request that is about to be refused can have any shape.
  const batch = (input ?? {}) as { keys?: unknown; vectors?: unknown; Delete?: { Objects?: unknown } };
  const entries = batch.keys ?? batch.vectors ?? batch.Delete?.Objects;
  if (!Array.isArray(entries)) return [];
  return entries.map((entry) => entry?.key ?? entry?.Key ?? entry).filter((each) => typeof each === "string");
}
