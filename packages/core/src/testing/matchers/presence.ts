import { counted } from "../../support/counted.js";
import { once } from "../../support/lazy.js";
import { closest } from "../../support/suggest.js";
import { type Mismatch, valuesOf } from "./compare/fields.js";
import { matches } from "./compare/matches.js";
import { indent } from "./print/layout.js";
import { show, showList } from "./print/values.js";
import { type Values, type Verdict, verdict } from "./verdict.js";

const CLOSEST = 3;

/** A search for something by name, such as an object in a bucket. */
export interface Presence {
  /** Where to look: `bucket "posters"`. */
  owner: string;
  /** What to look for: `object`. */
  noun: string;
  plural?: string;
  /** The name or the pattern. */
  wanted: unknown;
  /** The fields that it must have. */
  expected: object;
  /** Every name there is. */
  names(): string[];
  /** The names that `wanted` means, where that is quicker or subtler than comparing it with them all. */
  lookUp?(name: string): string[];
  /** It is read only as far as the first match. */
  compare?(names: string[]): Iterable<Compared>;
}

export interface Compared {
  name: string;
  mismatches: Mismatch[];
}

/** Passes if anything of that name has the expected fields. Else it shows their mismatches, or the closest names. */
export function checkPresence(presence: Presence): Verdict {
  const { owner, noun, wanted, expected, names, lookUp, compare } = presence;
  const named = typeof wanted === "string";
  const candidates = named && lookUp ? lookUp(wanted) : names().filter((name) => matches(name, wanted));
  const hasFields = Object.keys(expected).length > 0;
  const compared =
    hasFields && compare
      ? compare(candidates)
      : candidates.slice(0, 1).map((name) => ({ name, mismatches: [] }));
  let best: Compared | undefined;
  for (const next of compared) {
    if (!best || next.mismatches.length < best.mismatches.length) best = next;
    if (next.mismatches.length === 0) break;
  }
  const all = once(names);
  const nearest = once(() => (named ? closest(wanted, all(), CLOSEST) : all().slice(0, CLOSEST)));
  const values = (): Values | undefined =>
    best ? valuesOf(best.mismatches) : { actual: nearest(), expected: [named ? wanted : show(wanted)] };

  function lines(to: string): string[] {
    const claim = `Expected ${owner} ${to} have ${noun} ${show(wanted)}`;
    if (!best) return [`${claim}.`, whatIsThere(presence, all(), nearest)];
    if (best.mismatches.length === 0) {
      const fields = hasFields ? ` with ${show(expected)}` : "";
      return [`${claim}${fields}, but it ${named ? "does" : `has ${show(best.name)}`}.`];
    }
    const which =
      candidates.length > 1 ? `the nearest of ${candidates.length}, ${show(best.name)},` : show(best.name);
    return [
      `${claim} as described, but ${named ? "it" : which} differs:`,
      ...best.mismatches.map((mismatch) => indent(mismatch())),
    ];
  }

  return verdict(best?.mismatches.length === 0, lines, values);
}

function whatIsThere(
  { noun, plural = `${noun}s`, wanted }: Presence,
  all: string[],
  nearest: () => string[],
): string {
  if (all.length === 0) return `It has no ${plural}.`;
  const count = counted(all.length, noun, plural);
  if (typeof wanted !== "string" || all.length === 1) return `It has ${count}: ${showList(all)}`;
  return `Closest of its ${count}: ${showList(nearest())}`;
}
