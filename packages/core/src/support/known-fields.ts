import { BentoError } from "./bento-error.js";
import { didYouMean } from "./suggest.js";

/** Refuses a misspelt or unsupported option by name. `where` names the call, such as `bucket.write()`. */
export function checkFields(where: string, given: unknown, known: readonly string[]): void {
  if (given === undefined) return;
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new BentoError(`${where} takes an object with any of: ${known.join(", ")}.`);
  }
  for (const field of Object.keys(given)) {
    if (known.includes(field)) continue;
    throw new BentoError(
      `${where} has no option "${field}".${didYouMean(field, known)}\nIts options are: ${known.join(", ")}.`,
    );
  }
}
