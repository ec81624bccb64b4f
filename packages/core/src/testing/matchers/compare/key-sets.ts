import type { ExpectedKeys } from "../../../api/matchers.js";
import { show, showList } from "../print/values.js";
import { isAsymmetric } from "./kinds.js";
import { matches } from "./matches.js";

/** How a list of keys differs from the expected ones, in any order. No lines means that they agree. */
export function keySetDifferences(actual: readonly string[], expected: ExpectedKeys): string[] {
  if (isAsymmetric(expected)) {
    return matches([...actual], expected)
      ? []
      : [`Expected: ${show(expected)}`, `Found: ${showList(actual)}`];
  }
  const wanted = expected as readonly unknown[];
  const names = new Set(wanted.filter((key) => typeof key === "string"));
  const present = new Set(actual);
  const others = actual.filter((key) => !names.has(key));
  const patterns = wanted.filter((key) => typeof key !== "string");
  const takenBy = new Map<string, number>();

  // Each pattern needs a key of its own, so it may ask an earlier pattern to take another.
  function claim(pattern: number, asked: Set<string>): boolean {
    const fits = (key: string): boolean => !asked.has(key) && matches(key, patterns[pattern]);
    const givenUp = (key: string): boolean => claim(takenBy.get(key) as number, asked.add(key));
    const key =
      others.find((key) => !takenBy.has(key) && fits(key)) ??
      [...takenBy.keys()].find((key) => fits(key) && givenUp(key));
    if (key !== undefined) takenBy.set(key, pattern);
    return key !== undefined;
  }

  const missing = [
    ...[...names].filter((key) => !present.has(key)),
    ...patterns.filter((_, pattern) => !claim(pattern, new Set())),
  ];
  const unexpected = others.filter((key) => !takenBy.has(key));
  return [
    ...(missing.length > 0 ? [`Missing: ${showList(missing)}`] : []),
    ...(unexpected.length > 0 ? [`Unexpected: ${showList(unexpected)}`] : []),
  ];
}
