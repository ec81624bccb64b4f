import { didYouMean } from "../../support/suggest.js";
import { bentoError } from "../bento-error.js";

/** Throws for a misspelt or unsupported option, naming it. `where` names the call, such as `bucket.write()`. */
export function checkFields(where: string, given: unknown, known: readonly string[]): void {
  if (given === undefined) return;
  if (typeof given !== "object" || given === null || Symbol.iterator in given) {
    throw bentoError("BadArgument", `${where} takes an object with any of: ${known.join(", ")}.`);
  }
  for (const field of Object.keys(given)) {
    if (known.includes(field)) continue;
    throw bentoError(
      "BadArgument",
      `${where} has no option "${field}".${didYouMean(field, known)}\nIts options are: ${known.join(", ")}.`,
    );
  }
}

/** Throws for an argument that a call would ignore. Those that `map` and `forEach` add are allowed. */
export function checkNoExtras(where: string, extra: unknown[], fix: string): void {
  if (extra[0] === undefined || (extra.length > 1 && Array.isArray(extra.at(-1)))) return;
  throw bentoError("BadArgument", `${where} was given an argument too many. ${fix}`);
}
