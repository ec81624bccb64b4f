import type { Parser } from "parsimmon";
import { lazyModule, once } from "../support/lazy.js";
import { SqlError } from "./sql-error.js";
import type { Literal, Name } from "./syntax.js";

export const parsimmon = lazyModule<typeof import("parsimmon")>("parsimmon");

const RESERVED = "select|from|where|and|or|not|in|between|like|is|null|order|by|limit|as|true|false";

/** The words and values of the language. Each takes the space and comments that follow it. */
export const tokens = once(() => {
  const P = parsimmon();
  const space = P.regexp(/\s*/).skip(P.regexp(/--.*\s*/).many());
  const token = (pattern: RegExp, label: string): Parser<string> => P.regexp(pattern).desc(label).skip(space);
  const keyword = (word: string): Parser<string> =>
    token(new RegExp(`${word}(?![\\p{L}\\p{N}_])`, "iu"), word);
  const symbol = (text: string): Parser<string> => P.string(text).desc(`"${text}"`).skip(space);
  const offset = P.Parser<number>((_, at) => P.makeSuccess(at, at));

  /** Between two marks, in which a doubled mark stands for itself. */
  const quoted = (mark: string): Parser<string> =>
    P.Parser<string>((input, at) => {
      if (input[at] !== mark) return P.makeFailure(at, mark);
      let end = input.indexOf(mark, at + 1);
      while (end !== -1 && input[end + 1] === mark) end = input.indexOf(mark, end + 2);
      if (end === -1)
        throw new SqlError(
          at,
          `This ${mark} is never closed. To have one inside the text, write ${mark}${mark}.`,
        );
      return P.makeSuccess(end + 1, input.slice(at + 1, end).replaceAll(mark + mark, mark));
    }).skip(space);

  const nameOf = (bare: RegExp, label: string): Parser<Name> => {
    const word = P.regexp(new RegExp(`(?!(?:${RESERVED})(?![\\p{L}\\p{N}_.:/-]))${bare.source}`, "iu"));
    return P.seqMap(offset, P.alt(quoted('"'), quoted("`"), word.skip(space)).desc(label), (at, name) => ({
      name,
      at,
    }));
  };

  const text = quoted("'").desc("text in single quotes");
  const number = token(/[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?!\w)/i, "a number").map(Number);
  const boolean = P.alt(keyword("TRUE").result(true), keyword("FALSE").result(false));
  return {
    space,
    token,
    keyword,
    symbol,
    offset,
    text,
    number,
    literal: P.alt<Literal>(text, number, boolean),
    field: nameOf(/[\p{L}_][\p{L}\p{N}_.]*/u, "a field"),
    index: nameOf(/\w[\w.:/-]*/, "an index"),
    list: <T>(item: Parser<T>): Parser<T[]> => item.sepBy1(symbol(",")),
    parenthesised: <T>(inner: Parser<T>): Parser<T> => inner.wrap(symbol("("), symbol(")")),
    optional: <T>(part: Parser<T>): Parser<T | undefined> => part.fallback(undefined),
  };
});
