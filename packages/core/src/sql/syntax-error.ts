import { didYouMean } from "../support/suggest.js";
import { SqlError } from "./sql-error.js";

const FUNCTIONS = ["nearText", "nearVector", "keyIn"];

/** How errors name the end of the statement. */
export const THE_END = "the end";

/** The error for a token at `at` that is none of the `expected` ones. */
export function syntaxError(statement: string, at: number, expected: ReadonlySet<string>): SqlError {
  const found = /^(?:[\p{L}\p{N}_.]{1,40}|\S)/u.exec(statement.slice(at))?.[0];
  const called = found === "(" && /(\w+)\s*$/.exec(statement.slice(Math.max(0, at - 80), at));
  if (called && !expected.has("a number") && !expected.has("an index")) {
    const name = called[1] as string;
    const fix = didYouMean(name, FUNCTIONS) || ` After WHERE, there are ${FUNCTIONS.join(", ")}.`;
    return new SqlError(at - called[0].length, `There is no function "${name}" here.${fix}`);
  }
  const options = [...expected].sort().sort((a, b) => Number(a === THE_END) - Number(b === THE_END));
  const wanted = options.length > 1 ? `${options.slice(0, -1).join(", ")} or ${options.at(-1)}` : options[0];
  const shown = found === undefined ? THE_END : found === '"' ? "a double quote" : `"${found}"`;
  return new SqlError(at, `Expected ${wanted}, but found ${shown}.`);
}
