import { SqlError } from "./sql-error.js";
import { syntaxError, THE_END } from "./syntax-error.js";

/** White space and comments, which may stand between any two tokens. */
const IGNORED = /\s+|--.*|\/\*[\s\S]*?(?:\*\/|$)/y;
const WORD = /[\p{L}\p{N}_]+/uy;

/**
 * A position in a statement, for a recursive descent parser. Each method that reads a token moves past it if it
 * is next, and otherwise records it as expected, so a syntax error lists the alternatives by itself.
 *
 * @example
 * const limit = sql.keyword("LIMIT") ? (sql.match(/\d+/y, "a whole number") ?? sql.fail()) : undefined;
 */
export class Scanner {
  /** The offset of the next token. */
  at = 0;
  /** What has been tried at this offset. */
  readonly #expected = new Set<string>();

  constructor(readonly statement: string) {
    this.#advanceTo(0);
  }

  /** Reads a keyword in any case. It may be several words, such as `ORDER BY`. */
  keyword(phrase: string): boolean {
    let end = this.at;
    for (const word of phrase.split(" ")) {
      const found = this.#textAt(WORD, end);
      if (found?.toLowerCase() !== word.toLowerCase()) return this.#missing(phrase) ?? false;
      end = this.#skipIgnored(end + found.length);
    }
    this.#advanceTo(end);
    return true;
  }

  /** Reads punctuation. */
  symbol(text: string, label: string = `"${text}"`): boolean {
    if (!this.statement.startsWith(text, this.at)) return this.#missing(label) ?? false;
    this.#advanceTo(this.at + text.length);
    return true;
  }

  /** Reads what `pattern` matches. It must have the `y` flag. */
  match(pattern: RegExp, label: string): string | undefined {
    const text = this.#textAt(pattern, this.at);
    if (text === undefined) return this.#missing(label);
    this.#advanceTo(this.at + text.length);
    return text;
  }

  /** Reads the text between two marks, in which a doubled mark is an escaped one. */
  quoted(mark: string, label: string): string | undefined {
    const { statement, at } = this;
    if (statement[at] !== mark) return this.#missing(label);
    let end = statement.indexOf(mark, at + 1);
    while (end !== -1 && statement[end + 1] === mark) end = statement.indexOf(mark, end + 2);
    if (end === -1) {
      throw new SqlError(
        at,
        `This ${mark} is never closed. To have one inside the text, write ${mark}${mark}.`,
      );
    }
    this.#advanceTo(end + 1);
    return statement.slice(at + 1, end).replaceAll(mark + mark, mark);
  }

  expectKeyword(phrase: string): void {
    if (!this.keyword(phrase)) this.fail();
  }

  expectSymbol(text: string): void {
    if (!this.symbol(text)) this.fail();
  }

  expectEnd(): void {
    if (this.at === this.statement.length) return;
    this.#missing(THE_END);
    this.fail();
  }

  /** Throws a syntax error that lists what was expected here. */
  fail(): never {
    throw syntaxError(this.statement, this.at, this.#expected);
  }

  #missing(label: string): undefined {
    this.#expected.add(label);
    return undefined;
  }

  #advanceTo(offset: number): void {
    this.at = this.#skipIgnored(offset);
    this.#expected.clear();
  }

  #skipIgnored(from: number): number {
    let at = from;
    for (let text = this.#textAt(IGNORED, at); text; text = this.#textAt(IGNORED, at)) at += text.length;
    return at;
  }

  #textAt(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.statement)?.[0];
  }
}
