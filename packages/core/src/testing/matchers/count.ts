import { counted, grouped } from "../../support/counted.js";
import { matches } from "./compare/matches.js";
import { show, showList } from "./print/values.js";
import { type Verdict, verdict } from "./verdict.js";

/** Compares how many things `owner` has with what is expected, and names the first few. */
export function checkCount(
  owner: string,
  noun: string,
  found: { count: number; keys(): string[] },
  expected: unknown,
): Verdict {
  const wanted = typeof expected === "number" ? counted(expected, noun) : `${show(expected)} ${noun}s`;
  return verdict(matches(found.count, expected), (to) => [
    `Expected ${owner} ${to} have ${wanted}, but it has ${grouped(found.count)}.`,
    found.count > 0 && `Keys: ${showList(found.keys())}`,
  ]);
}
