import type { Scanner } from "./scanner.js";
import { SqlError } from "./sql-error.js";
import type { Condition, Literal, Name, Operators } from "./syntax.js";
import { parseField, parseList, parseLiteral, parseNumber, parseText } from "./values.js";

const MAX_DEPTH = 32;
const SIGNS: Record<string, string> = {
  "=": "$eq",
  "!=": "$ne",
  "<>": "$ne",
  "<": "$lt",
  "<=": "$lte",
  ">": "$gt",
  ">=": "$gte",
};

/** Each parses what stands between its parentheses. */
const FUNCTIONS: Record<string, (sql: Scanner, at: number) => Condition> = {
  nearText: (sql, at) => ({ kind: "near", target: parseText(sql), at }),
  nearVector: (sql, at) => ({ kind: "near", target: parseArray(sql, parseNumber), at }),
  keyIn: (sql, at) => compare({ name: "key", at }, { $in: parseArray(sql, parseText) }),
};

/** The grammar of what follows WHERE. AND binds tighter than OR. */
export function parseCondition(sql: Scanner, depth = 0): Condition {
  if (depth > MAX_DEPTH) throw new SqlError(sql.at, `Parentheses nest more than ${MAX_DEPTH} deep.`);
  return parseJoined(sql, "OR", () => parseJoined(sql, "AND", () => parseTerm(sql, depth)));
}

function parseJoined(sql: Scanner, word: "AND" | "OR", parsePart: () => Condition): Condition {
  const first = parsePart();
  const parts = [first];
  while (sql.keyword(word)) parts.push(parsePart());
  if (parts.length === 1) return first;
  const kind = word === "AND" ? "$and" : "$or";
  return { kind, parts: parts.flatMap((part) => (part.kind === kind ? part.parts : [part])) };
}

function parseTerm(sql: Scanner, depth: number): Condition {
  if (sql.symbol("(")) return closed(sql, parseCondition(sql, depth + 1));
  const { at } = sql;
  for (const [label, parseArguments] of Object.entries(FUNCTIONS)) {
    const name = sql.match(new RegExp(`${label}(?![\\p{L}\\p{N}_.])`, "iuy"), label);
    if (name === undefined) continue;
    // A field may have a function's name.
    return sql.symbol("(") ? closed(sql, parseArguments(sql, at)) : parseComparison(sql, { name, at });
  }
  return parseComparison(sql, parseField(sql));
}

/** `1, 2` or `[1, 2]`. */
function parseArray<T>(sql: Scanner, parseItem: (sql: Scanner) => T): T[] {
  const hasBrackets = sql.symbol("[");
  const items = parseList(sql, parseItem);
  if (hasBrackets) sql.expectSymbol("]");
  return items;
}

/** Reads the ")" that follows `inner`. */
function closed<T>(sql: Scanner, inner: T): T {
  sql.expectSymbol(")");
  return inner;
}

function parseComparison(sql: Scanner, field: Name): Condition {
  if (!sql.keyword("NOT")) return compare(field, parseOperators(sql));
  if (sql.keyword("IN")) return compare(field, { $nin: parseChoices(sql) });
  sql.expectKeyword("BETWEEN");
  const [$lt, $gt] = parseRange(sql);
  return { kind: "$or", parts: [compare(field, { $lt }), compare(field, { $gt })] };
}

function parseOperators(sql: Scanner): Operators {
  const sign = sql.match(/<=|>=|<>|!=|[=<>]/y, "a comparison such as =");
  if (sign) return { [SIGNS[sign] as string]: parseLiteral(sql) };
  if (sql.keyword("IN")) return { $in: parseChoices(sql) };
  if (sql.keyword("LIKE")) return { $startsWith: parsePrefix(sql) };
  if (sql.keyword("BETWEEN")) {
    const [$gte, $lte] = parseRange(sql);
    return { $gte, $lte };
  }
  sql.expectKeyword("IS");
  const $exists = sql.keyword("NOT");
  sql.expectKeyword("NULL");
  return { $exists };
}

function parseChoices(sql: Scanner): Literal[] {
  sql.expectSymbol("(");
  return closed(sql, parseList(sql, parseLiteral));
}

function parseRange(sql: Scanner): [least: Literal, most: Literal] {
  const least = parseLiteral(sql);
  sql.expectKeyword("AND");
  return [least, parseLiteral(sql)];
}

function parsePrefix(sql: Scanner): string {
  const { at } = sql;
  const pattern = parseText(sql);
  if (pattern.endsWith("%") && pattern.indexOf("%") === pattern.length - 1) return pattern.slice(0, -1);
  throw new SqlError(at, "S3 Vectors matches prefixes only. Give LIKE a pattern with one %, at its end.");
}

function compare({ name, at }: Name, operators: Operators): Condition {
  return { kind: "comparison", field: name, operators, at };
}
