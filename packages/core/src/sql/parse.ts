import { parseCondition } from "./conditions.js";
import { Scanner } from "./scanner.js";
import { SqlError } from "./sql-error.js";
import { COUNT, type Select, type Statement } from "./syntax.js";
import { THE_END } from "./syntax-error.js";
import { parseField, parseIndex, parseList } from "./values.js";

const MAX_LENGTH = 1_000_000;

/** Throws a `SqlError` for anything but one statement. */
export function parseStatement(statement: string): Statement {
  if (statement.length > MAX_LENGTH)
    throw new SqlError(MAX_LENGTH, `A statement has at most ${MAX_LENGTH} characters.`);
  const sql = new Scanner(statement);
  const parsed = parseListing(sql) ?? parseSelect(sql);
  sql.symbol(";", THE_END);
  sql.expectEnd();
  return parsed;
}

function parseListing(sql: Scanner): Statement | undefined {
  if (sql.keyword("SHOW")) {
    if (!sql.keyword("INDEXES") && !sql.match(/(?:indices|tables)\b/iy, "INDEXES")) sql.fail();
    return { kind: "show" };
  }
  if (!sql.keyword("DESCRIBE") && !sql.match(/desc\b/iy, "DESCRIBE")) return undefined;
  return { kind: "describe", from: parseIndex(sql) };
}

function parseSelect(sql: Scanner): Select {
  const explain = sql.keyword("EXPLAIN");
  sql.expectKeyword("SELECT");
  const columns = parseList(sql, parseColumn);
  sql.expectKeyword("FROM");
  const from = parseIndex(sql);
  const where = sql.keyword("WHERE") ? parseCondition(sql) : undefined;
  const orderBy = sql.keyword("ORDER BY") ? parseList(sql, parseOrdering) : [];
  const limit = sql.keyword("LIMIT") ? parseLimit(sql) : undefined;
  return { kind: "select", explain, columns, from, where, orderBy, limit };
}

function parseColumn(sql: Scanner): Select["columns"][number] {
  const { at } = sql;
  if (sql.symbol("*")) return { name: "*", at };
  const field = sql.match(/count\s*\(\s*[*1]\s*\)/iy, "a field") ? { name: COUNT, at } : parseField(sql);
  return { ...field, alias: sql.keyword("AS") ? parseField(sql).name : undefined };
}

function parseOrdering(sql: Scanner): Select["orderBy"][number] {
  const field = parseField(sql);
  return { ...field, descending: !sql.keyword("ASC") && sql.keyword("DESC") };
}

function parseLimit(sql: Scanner): Select["limit"] {
  const { at } = sql;
  return { count: Number(sql.match(/\d+(?![\w.])/y, "a whole number") ?? sql.fail()), at };
}
