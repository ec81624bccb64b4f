import { createRequire } from "node:module";

/**
 * Defers loading a dependency until its first use, so that start-up does not pay for it.
 *
 * @example
 * const yaml = lazyModule<typeof import("yaml")>("yaml");
 * yaml().parse(text);
 */
export function lazyModule<T>(name: string): () => T {
  return once(() => createRequire(import.meta.url)(name) as T);
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
