// The grammar of names, literals and lists. A `read` function returns undefined if its token is not next, and a
// `parse` function throws.
import type { Scanner } from "./scanner.js";
import type { Literal, Name } from "./syntax.js";

/** These are names only in quotes. */
const RESERVED = "select|from|where|and|or|not|in|between|like|is|null|order|by|limit|as|true|false";
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?!\w)/iy;
const FIELD = unreserved(/[\p{L}_][\p{L}\p{N}_.]*/u);
const INDEX = unreserved(/\w[\w.:/-]*/);

function unreserved(name: RegExp): RegExp {
  return new RegExp(`(?!(?:${RESERVED})(?![\\p{L}\\p{N}_.:/-]))${name.source}`, "iuy");
}

function parseName(sql: Scanner, bare: RegExp, label: string): Name {
  const { at } = sql;
  const name = sql.quoted('"', label) ?? sql.quoted("`", label) ?? sql.match(bare, label) ?? sql.fail();
  return { name, at };
}

export function parseField(sql: Scanner): Name {
  return parseName(sql, FIELD, "a field");
}

export function parseIndex(sql: Scanner): Name {
  const { at } = sql;
  const quoted = sql.quoted("'", "an index");
  return quoted === undefined ? parseName(sql, INDEX, "an index") : { name: quoted, at };
}

/** No name can stand where text does, so double quotes mean text here. */
function readText(sql: Scanner): string | undefined {
  return sql.quoted("'", "text in quotes") ?? sql.quoted('"', "text in quotes");
}

export function parseText(sql: Scanner): string {
  return readText(sql) ?? sql.fail();
}

export function parseNumber(sql: Scanner): number {
  return Number(sql.match(NUMBER, "a number") ?? sql.fail());
}

export function parseLiteral(sql: Scanner): Literal {
  if (sql.keyword("TRUE")) return true;
  if (sql.keyword("FALSE")) return false;
  return readText(sql) ?? parseNumber(sql);
}

/** One or more items, separated by commas. */
export function parseList<T>(sql: Scanner, parseItem: (sql: Scanner) => T): T[] {
  const items = [parseItem(sql)];
  while (sql.symbol(",")) items.push(parseItem(sql));
  return items;
}
