import { lazyModule } from "./lazy.js";

const levenshtein = lazyModule<typeof import("fastest-levenshtein")>("fastest-levenshtein");

function distance(a: string, b: string): number {
  return levenshtein().distance(a.toLowerCase(), b.toLowerCase());
}

/** The `count` candidates that look most like `wanted`, best first. */
export function closest(wanted: string, candidates: Iterable<string>, count: number): string[] {
  return Array.from(candidates, (name) => ({ name, distance: distance(wanted, name) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ name }) => name);
}

/** ` Did you mean "buckets"?`, or nothing when no candidate is near enough to be a typo. */
export function didYouMean(wanted: string, candidates: Iterable<string>): string {
  const ranked = closest(wanted, candidates, Infinity);
  const near = ranked.slice(0, 1).find((name) => distance(wanted, name) <= Math.max(2, wanted.length / 3));
  const begins = (name: string): boolean =>
    wanted.length > 2 && name.toLowerCase().startsWith(wanted.toLowerCase());
  const best = near ?? ranked.find(begins);
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** Whether the two differ only in case, or, being long, in one letter too. */
export function isTypoOf(given: string, name: string): boolean {
  return distance(given, name) <= (name.length > 6 ? 1 : 0);
}
