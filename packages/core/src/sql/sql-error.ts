import type { BentoError } from "../api/bento-error.js";
import { bentoError } from "../api/bento-error.js";

const MARGIN = 60;

/** A fault at one place in a statement. */
export class SqlError extends Error {
  constructor(
    readonly at: number,
    message: string,
  ) {
    super(message);
  }

  /** The error for the user, with the statement's line and a caret under the place. */
  pointingAt(statement: string): BentoError {
    const at = Math.min(this.at, statement.trimEnd().length);
    const lines = statement.slice(0, at).split("\n");
    const before = lines.at(-1) as string;
    const after = /^.*/.exec(statement.slice(at))?.[0] ?? "";
    const left = before.length > MARGIN ? `...${before.slice(-MARGIN)}` : before;
    const right = after.length > MARGIN ? `${after.slice(0, MARGIN)}...` : after;
    const line = statement.trim().includes("\n") ? `line ${lines.length}, ` : "";
    return bentoError(
      "BadSql",
      [
        `SQL error at ${line}column ${before.length + 1}: ${this.message}`,
        `  ${(left + right).replaceAll("\t", " ")}`,
        `  ${" ".repeat(left.length)}^`,
      ].join("\n"),
    );
  }
}
