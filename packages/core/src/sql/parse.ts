import type { Parser } from "parsimmon";
import { once } from "../support/lazy.js";
import { didYouMean } from "../support/suggest.js";
import { condition } from "./conditions.js";
import { SqlError } from "./sql-error.js";
import type { Statement } from "./syntax.js";
import { parsimmon, tokens } from "./tokens.js";

const MAX_LENGTH = 1_000_000;
const FUNCTIONS = ["nearText", "nearVector", "keyIn"];

const grammar = once((): Parser<Statement> => {
  const P = parsimmon();
  const { space, token, keyword, symbol, offset, field, index, list, optional } = tokens();
  const column = P.alt<Statement["columns"][number]>(
    P.seqMap(offset, symbol("*"), (at, name) => ({ name, at })),
    P.seqMap(field, optional(keyword("AS").then(field)), (name, alias) => ({ ...name, alias: alias?.name })),
  );
  const direction = P.alt(keyword("DESC").result(true), keyword("ASC").result(false)).fallback(false);
  const ordering = P.seqMap(field, direction, (name, descending) => ({ ...name, descending }));
  const count = P.seqMap(offset, token(/\d+(?![\w.])/, "a whole number"), (at, digits) => ({
    count: Number(digits),
    at,
  }));
  const statement = P.seqMap(
    optional(keyword("EXPLAIN")),
    keyword("SELECT").then(list(column)),
    keyword("FROM").then(index),
    optional(keyword("WHERE").then(condition())),
    optional(keyword("ORDER\\s+BY").desc("ORDER BY").then(list(ordering))),
    optional(keyword("LIMIT").then(count)),
    (explain, columns, from, where, orderBy, limit) => ({
      explain: explain !== undefined,
      columns,
      from,
      where,
      orderBy: orderBy ?? [],
      limit,
    }),
  );
  return space.then(statement).skip(optional(symbol(";").desc("EOF")));
});

/** Throws a `SqlError` for anything but one SELECT. */
export function parseStatement(statement: string): Statement {
  if (statement.length > MAX_LENGTH)
    throw new SqlError(MAX_LENGTH, `A statement has at most ${MAX_LENGTH} characters.`);
  // The parser uses its input as the key of a plain object, so it must never be "__proto__".
  const result = grammar().parse(`${statement}\n`);
  if (result.status) return result.value;
  throw syntaxError(statement, result.index.offset, result.expected);
}

function syntaxError(statement: string, at: number, expected: string[]): SqlError {
  const found = /^(?:[\p{L}\p{N}_.]{1,40}|\S)/u.exec(statement.slice(at))?.[0];
  const called = found === "(" && /(\w+)\s*$/.exec(statement.slice(Math.max(0, at - 80), at));
  if (called && !expected.includes("a number") && !expected.includes("an index")) {
    const name = called[1] as string;
    const fix = didYouMean(name, FUNCTIONS) || ` After WHERE, there are ${FUNCTIONS.join(", ")}.`;
    return new SqlError(at - called[0].length, `There is no function "${name}" here.${fix}`);
  }
  // Space and comments may stand anywhere, so they are not worth listing.
  const options = expected
    .filter((option) => !option.startsWith("/"))
    .map((option) => (option === "EOF" ? "the end" : option));
  options.sort((a, b) => Number(a === "the end") - Number(b === "the end"));
  const wanted = options.length > 1 ? `${options.slice(0, -1).join(", ")} or ${options.at(-1)}` : options[0];
  const shown = found === undefined ? "the end" : found === '"' ? "a double quote" : `"${found}"`;
  return new SqlError(at, `Expected ${wanted}, but found ${shown}.`);
}
