/**
 * One value for the whole process. A runner's sandboxes each load their own copy of this package,
 * but they share the built-in modules that it patches.
 */
export function processState<T>(name: string, make: () => T): T {
  const holder = process as unknown as Record<symbol, T | undefined>;
  const key = Symbol.for(`bento.${name}`);
  holder[key] ??= make();
  return holder[key];
}
