import type { Lookup } from "./condition-keys.js";
import { type Pattern, toPattern } from "./wildcard.js";

export const VARIABLE = /\$\{([^${}]*|\$)\}/;
const ESCAPES = ["*", "?", "$"];

/** A policy's text with its variables filled in, or nothing if the request lacks one of them. */
export type Expand = (text: string) => { text: string; pattern: Pattern } | undefined;

/** Policies older than version 2012-10-17 have no variables. */
export function expanderFor(version: string | undefined, lookup: Lookup): Expand {
  if (version !== "2012-10-17") return (text) => ({ text, pattern: toPattern(text) });
  return (source) => {
    let text = "";
    let pattern: Pattern = [];
    for (const [place, piece] of source.split(VARIABLE).entries()) {
      const isVariable = place % 2 === 1;
      const value = isVariable ? valueOfVariable(piece, lookup) : piece;
      if (value === undefined) return undefined;
      text += value;
      pattern = pattern.concat(isVariable ? Array.from(value) : toPattern(value));
    }
    return { text, pattern };
  };
}

function valueOfVariable(variable: string, lookup: Lookup): string | undefined {
  if (ESCAPES.includes(variable)) return variable;
  const { key, fallback } = splitVariable(variable);
  return lookup(key)?.[0] ?? fallback;
}

/** `aws:username, 'guest'` has a default. */
function splitVariable(variable: string): { key: string; fallback: string | undefined } {
  const comma = variable.indexOf(",");
  if (comma < 0) return { key: variable.trim(), fallback: undefined };
  const quoted = variable.slice(comma + 1).trim();
  return { key: variable.slice(0, comma).trim(), fallback: quoted.slice(1, -1) };
}
