import { counted, grouped } from "../../support/counted.js";
import { matches } from "./compare/matches.js";
import { dataValues } from "./print/diff-values.js";
import { show, showList } from "./print/values.js";
import { type Verdict, verdict } from "./verdict.js";

/** Compares how many things `owner` has under a prefix with what is expected, and names the first few. */
export function checkCount(
  owner: string,
  noun: string,
  prefix: string,
  { count, first }: { count: number; first(): string[] },
  expected: unknown,
): Verdict {
  const wanted = typeof expected === "number" ? counted(expected, noun) : `${show(expected)} ${noun}s`;
  return verdict(
    matches(count, expected),
    (to) => [
      `Expected ${owner} ${to} have ${wanted}${under(prefix)}, but it has ${grouped(count)}.`,
      count > 0 && `Keys: ${showList(first(), count)}`,
    ],
    () => dataValues(count, expected),
  );
}

export function under(prefix: string): string {
  return prefix === "" ? "" : ` under ${show(prefix)}`;
}
