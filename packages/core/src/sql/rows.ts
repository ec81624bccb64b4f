import type { Metadata } from "../api/indexes.js";
import { compareKeys } from "../support/key-order.js";
import { metadataField, type Plan } from "./plan.js";
import { COUNT } from "./syntax.js";

export interface SqlResult {
  columns: string[];
  rows: Record<string, unknown>[];
  warnings?: string[];
  /** The one row has the `request` that an app would send. */
  isExplanation?: true;
}

/** A vector that passed the conditions. */
export interface Found {
  key: string;
  metadata: Metadata;
  distance?: number;
}

export function countResult({ columns }: Plan, count: number): SqlResult {
  const name = columns[0]?.alias ?? COUNT;
  return { columns: [name], rows: [{ [name]: count }] };
}

/** Sorts, limits and projects. `found` comes nearest first, or else in key order. */
export function resultOf(plan: Plan, found: Found[], vectorOf: (key: string) => number[]): SqlResult {
  const cell = (item: Found, name: string): unknown => {
    const field = metadataField(name);
    if (field !== undefined) return Object.hasOwn(item.metadata, field) ? item.metadata[field] : null;
    return name === "vector" ? vectorOf(item.key) : item[name as keyof Found];
  };
  const byOrdering = (a: Found, b: Found): number => {
    for (const { name, descending } of orderings) {
      const order = compareCells(cell(a, name), cell(b, name), descending);
      if (order !== 0) return order;
    }
    return 0;
  };
  const orderings = orderingsOf(plan);
  const kept = found.toSorted(byOrdering).slice(0, plan.limit);
  const sources = new Map(
    plan.columns.flatMap(({ name, alias }): [string, string][] =>
      name === "*" ? allColumns(plan, kept).map((each) => [each, each]) : [[alias ?? name, name]],
    ),
  );
  return {
    columns: [...sources.keys()],
    rows: kept.map((item) =>
      Object.fromEntries(Array.from(sources, ([column, name]) => [column, cell(item, name)])),
    ),
  };
}

/** With each alias replaced by its expression. */
export function orderingsOf({ orderBy, columns }: Plan): Plan["orderBy"] {
  return orderBy.map((ordering) => ({
    ...ordering,
    name: columns.find(({ alias }) => alias === ordering.name)?.name ?? ordering.name,
  }));
}

function allColumns({ near }: Plan, found: Found[]): string[] {
  const fields = new Set(found.flatMap(({ metadata }) => Object.keys(metadata)));
  const names = [...fields].map((field) => (metadataField(field) === field ? field : `metadata.${field}`));
  return ["key", ...(near ? ["distance"] : []), ...names];
}

/** Numbers come before the rest, which go by their text. Missing values are last in either direction. */
function compareCells(a: unknown, b: unknown, descending: boolean): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const order =
    typeof a === "number" && typeof b === "number"
      ? a - b
      : Number(typeof b === "number") - Number(typeof a === "number") || compareKeys(String(a), String(b));
  return descending ? -order : order;
}
