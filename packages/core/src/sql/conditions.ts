import type { Parser } from "parsimmon";
import { SqlError } from "./sql-error.js";
import type { Condition, Name, Operators } from "./syntax.js";
import { parsimmon, tokens } from "./tokens.js";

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

/** The grammar of what follows WHERE. AND binds tighter than OR. */
export function condition(depth = 0): Parser<Condition> {
  const P = parsimmon();
  const { keyword, offset, parenthesised } = tokens();
  const tooDeep = offset.map((at) => {
    throw new SqlError(at, `Parentheses nest more than ${MAX_DEPTH} deep.`);
  });
  const group = parenthesised(P.lazy(() => (depth < MAX_DEPTH ? condition(depth + 1) : tooDeep)));
  const term = P.alt(group, call(), comparison());
  return term.sepBy1(keyword("AND")).map(joinedBy("$and")).sepBy1(keyword("OR")).map(joinedBy("$or"));
}

function joinedBy(kind: "$and" | "$or"): (parts: Condition[]) => Condition {
  return (parts) =>
    parts.length === 1
      ? (parts[0] as Condition)
      : { kind, parts: parts.flatMap((part) => (part.kind === kind ? part.parts : [part])) };
}

function call(): Parser<Condition> {
  const P = parsimmon();
  const { keyword, symbol, offset, text, number, list, parenthesised } = tokens();
  const values = <T>(item: Parser<T>): Parser<T[]> =>
    list(item).wrap(symbol("["), symbol("]")).or(list(item));
  const near = P.alt<string | number[]>(
    keyword("nearText").then(parenthesised(text)),
    keyword("nearVector").then(parenthesised(values(number))),
  );
  const keys = keyword("keyIn").then(parenthesised(values(text)));
  return P.alt<Condition>(
    P.seqMap(offset, near, (at, target) => ({ kind: "near", target, at })),
    P.seqMap(offset, keys, (at, $in) => compare({ name: "key", at }, { $in })),
  );
}

function comparison(): Parser<Condition> {
  const P = parsimmon();
  const { token, keyword, offset, field, literal, text, list, parenthesised, optional } = tokens();
  const sign = token(/<=|>=|<>|!=|[=<>]/, "a comparison such as =");
  const among = keyword("IN").then(parenthesised(list(literal)));
  const range = keyword("BETWEEN").then(P.seq(literal.skip(keyword("AND")), literal));
  const operators = P.alt<Operators>(
    P.seqMap(sign, literal, (name, value) => ({ [SIGNS[name] as string]: value })),
    among.map(($in) => ({ $in })),
    keyword("NOT")
      .then(among)
      .map(($nin) => ({ $nin })),
    range.map(([$gte, $lte]) => ({ $gte, $lte })),
    keyword("LIKE").then(P.seqMap(offset, text, startsWith)),
    keyword("IS")
      .then(optional(keyword("NOT")))
      .skip(keyword("NULL"))
      .map((not) => ({ $exists: not !== undefined })),
  );
  const outside = (name: Name): Parser<Condition> =>
    keyword("NOT")
      .then(range)
      .map(([$lt, $gt]) => ({ kind: "$or", parts: [compare(name, { $lt }), compare(name, { $gt })] }));
  return field.chain((name) => operators.map((found) => compare(name, found)).or(outside(name)));
}

function compare({ name, at }: Name, operators: Operators): Condition {
  return { kind: "comparison", field: name, operators, at };
}

function startsWith(at: number, pattern: string): Operators {
  if (pattern.endsWith("%") && pattern.indexOf("%") === pattern.length - 1)
    return { $startsWith: pattern.slice(0, -1) };
  throw new SqlError(at, "S3 Vectors matches prefixes only. Give LIKE a pattern with one %, at its end.");
}
