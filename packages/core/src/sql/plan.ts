import { SqlError } from "./sql-error.js";
import { COUNT, type Comparison, type Condition, type Name, type Near, type Select } from "./syntax.js";

const DEFAULT_TOP_K = 10;
export const MAX_TOP_K = 10_000;
const BOUNDS = ["$lt", "$lte", "$gt", "$gte"];

/** A condition on keys and metadata alone. */
export type Filter = Comparison | { kind: "$and" | "$or"; parts: Filter[] };

/** A statement with its conditions sorted by when they apply. */
export interface Plan extends Omit<Select, "where" | "limit"> {
  near?: Near;
  /** Applies before the search. */
  filter?: Filter;
  /** On `distance`. */
  bounds: Comparison[];
  limit: number;
  isCount: boolean;
}

export function planOf({ where, limit, ...statement }: Select): Plan {
  const conditions = where === undefined ? [] : where.kind === "$and" ? where.parts : [where];
  const [near, second] = conditions.filter((part) => part.kind === "near");
  if (second) throw new SqlError(second.at, "A statement has only one nearText or nearVector.");
  if (near?.target === "") throw new SqlError(near.at, "nearText needs some text.");
  const bounds = conditions.filter(isBound).map(asBound);
  const filters = conditions.filter((part) => part !== near && !isBound(part)).map(asFilter);

  const count = statement.columns.find(({ name }) => name === COUNT);
  if (count && statement.columns.length > 1)
    throw new SqlError(count.at, "count(*) must be the only column, as there is no GROUP BY.");

  const named: Name[] = [
    ...statement.columns,
    ...bounds.map(({ at }) => ({ name: "distance", at })),
    ...statement.orderBy,
  ];
  const distance = named.find(({ name }) => name === "distance");
  if (distance && !near)
    throw new SqlError(distance.at, "There is no distance without nearText or nearVector.");
  if (near && limit && limit.count > MAX_TOP_K) {
    throw new SqlError(limit.at, `A search returns at most ${MAX_TOP_K} vectors.`);
  }
  return {
    ...statement,
    near,
    bounds,
    filter: filters.length > 1 ? { kind: "$and", parts: filters } : filters[0],
    isCount: count !== undefined,
    // A count of the vectors within a distance should not stop at the tenth.
    limit: limit?.count ?? (near && !count ? DEFAULT_TOP_K : Infinity),
  };
}

function isBound(condition: Condition): condition is Comparison {
  return condition.kind === "comparison" && condition.field === "distance";
}

/** Distances are float32, so a bound is compared at that precision. */
function asBound(bound: Comparison): Comparison {
  const operators = Object.entries(bound.operators).map(([name, value]) => {
    if (BOUNDS.includes(name) && typeof value === "number") return [name, Math.fround(value)];
    throw new SqlError(bound.at, "Compare distance with a number, by <, <=, >, >= or BETWEEN.");
  });
  return { ...bound, operators: Object.fromEntries(operators) };
}

function asFilter(condition: Condition): Filter {
  if ("parts" in condition) return { kind: condition.kind, parts: condition.parts.map(asFilter) };
  if (condition.kind === "near") throw underOr("A search", condition.at);
  if (condition.field === "distance") throw underOr("A bound on distance", condition.at);
  if (condition.field === "vector")
    throw new SqlError(condition.at, "Search by a vector with nearVector([...]).");
  return condition;
}

function underOr(what: string, at: number): SqlError {
  return new SqlError(
    at,
    `${what} cannot be one side of an OR. Put the alternatives in parentheses, and join it to them with AND.`,
  );
}

export function comparisonsIn(filter: Filter | undefined): Comparison[] {
  if (!filter) return [];
  return "parts" in filter ? filter.parts.flatMap(comparisonsIn) : [filter];
}

/** The metadata field that a name refers to. `metadata.key` reaches a field that a built-in column hides. */
export function metadataField(name: string): string | undefined {
  return ["*", COUNT, "key", "distance", "vector"].includes(name)
    ? undefined
    : name.replace(/^metadata\./, "");
}

/** The only keys that can meet the filter, if it names them. */
export function keysIn(filter: Filter | undefined): string[] | undefined {
  if (!filter) return undefined;
  if (!("parts" in filter)) {
    const named = filter.field === "key" ? (filter.operators.$in ?? filter.operators.$eq) : undefined;
    return named === undefined ? undefined : [...new Set([named].flat().map(String))];
  }
  const ofParts = filter.parts.map(keysIn);
  if (filter.kind === "$and") return ofParts.find(Boolean);
  return ofParts.every((keys) => keys !== undefined) ? [...new Set(ofParts.flat())] : undefined;
}

/** In the grammar of QueryVectors. */
export function wireFilter(filter: Filter): object {
  if ("parts" in filter) return { [filter.kind]: filter.parts.map(wireFilter) };
  return { [metadataField(filter.field) ?? filter.field]: filter.operators };
}
