const ANY_RUN = Symbol("*");
const ANY_ONE = Symbol("?");

/** Characters and wildcards, kept apart so that a variable's value can hold a literal `*`. */
export type Pattern = (string | symbol)[];

export function toPattern(text: string): Pattern {
  return Array.from(text, (character) => {
    if (character === "*") return ANY_RUN;
    return character === "?" ? ANY_ONE : character;
  });
}

/** Not a regular expression, which a pattern with many stars would send into exponential time. */
export function matchesPattern(pattern: Pattern, text: string): boolean {
  const characters = Array.from(text);
  let next = 0;
  let star = -1;
  let resume = 0;
  for (let at = 0; at < characters.length; ) {
    if (pattern[next] === ANY_RUN) {
      star = next++;
      resume = at;
    } else if (pattern[next] === ANY_ONE || pattern[next] === characters[at]) {
      next++;
      at++;
    } else if (star >= 0) {
      next = star + 1;
      at = ++resume;
    } else {
      return false;
    }
  }
  return pattern.slice(next).every((token) => token === ANY_RUN);
}

export function matchesWildcard(pattern: string, text: string): boolean {
  return matchesPattern(toPattern(pattern), text);
}

/** Action names ignore case. */
export function matchesAction(pattern: string, action: string): boolean {
  return matchesWildcard(pattern.toLowerCase(), action.toLowerCase());
}
