import { once } from "../../support/lazy.js";

/** What every runner expects of a matcher. The message is built only if the assertion fails. */
export interface Verdict {
  pass: boolean;
  message(): string;
  /** On a mismatch: small, plain values that editors and reporters show as a diff. */
  actual?: unknown;
  expected?: unknown;
}

export type Values = Required<Pick<Verdict, "actual" | "expected">>;

/** The only thing that a matcher reads from its runner. */
export interface MatcherState {
  isNot?: boolean;
}

/** `lines` gets "to", or "not to" when `.not` is what failed. Empty lines are left out. */
export function verdict(
  pass: boolean,
  lines: (to: string) => (string | false | undefined)[],
  values?: () => Values | undefined,
): Verdict {
  const message = (): string =>
    lines(pass ? "not to" : "to")
      .filter(Boolean)
      .join("\n");
  if (pass || !values) return { pass, message };
  const found = once(values);
  return {
    pass,
    message,
    get actual() {
      return found()?.actual;
    },
    get expected() {
      return found()?.expected;
    },
  };
}

/** Under `.not` a mismatch is a success, and Vitest would read its values all the same. */
export function withoutValues({ pass, message }: Verdict): Verdict {
  return { pass, message };
}
