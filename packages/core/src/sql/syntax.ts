export type Literal = string | number | boolean;

/** `at` is always an offset into the statement, for errors to point at. */
export interface Name {
  name: string;
  at: number;
}

/** S3 Vectors' operators on one field, such as `{ $gte: 1, $lte: 9 }`. */
export type Operators = Record<string, Literal | Literal[]>;

export interface Comparison {
  kind: "comparison";
  field: string;
  operators: Operators;
  at: number;
}

export interface Near {
  kind: "near";
  target: string | number[];
  at: number;
}

export type Condition = Comparison | Near | { kind: "$and" | "$or"; parts: Condition[] };

export type Statement = Select | { kind: "show" } | { kind: "describe"; from: Name };

/** The name of the column `count(*)`. */
export const COUNT = "count(*)";

export interface Select {
  kind: "select";
  explain: boolean;
  /** The name of `*` is `*`. */
  columns: (Name & { alias?: string })[];
  from: Name;
  where?: Condition;
  orderBy: (Name & { descending: boolean })[];
  limit?: { count: number; at: number };
}
