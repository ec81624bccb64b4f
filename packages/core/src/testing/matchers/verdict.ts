/** What every runner expects of a matcher. The message is built only if the assertion fails. */
export interface Verdict {
  pass: boolean;
  message(): string;
}

/** The only thing that a matcher reads from its runner. */
export interface MatcherState {
  isNot?: boolean;
}

/** `lines` gets "to", or "not to" when `.not` is what failed. Empty lines are left out. */
export function verdict(pass: boolean, lines: (to: string) => (string | false | undefined)[]): Verdict {
  return {
    pass,
    message: () =>
      lines(pass ? "not to" : "to")
        .filter(Boolean)
        .join("\n"),
  };
}
