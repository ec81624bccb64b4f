import { types } from "node:util";
import { bentoError } from "../../../api/bento-error.js";
import type { GoldenQuery } from "../../../api/matchers.js";
import { counted } from "../../../support/counted.js";
import { didYouMean } from "../../../support/suggest.js";
import { isRecord } from "../compare/kinds.js";
import { show } from "../print/values.js";

const MAX_PROBLEMS = 5;

/** A golden query, checked. */
export interface Judged extends Omit<GoldenQuery, "relevant"> {
  grades: Map<string, number>;
}

/** A row, and where to tell the user that it stands. */
export interface GoldenRow {
  where: string;
  value: unknown;
}

/** Checks every row, and reports several faults at once. Other fields, such as notes, are let be. */
export function judgedQueries(rows: readonly GoldenRow[]): Judged[] {
  const problems: string[] = [];
  const queries = rows.flatMap(({ where, value }) => {
    const judged = judge(value);
    if (typeof judged !== "string") return [judged];
    problems.push(`  ${where}: ${judged}`);
    return [];
  });
  if (problems.length === 0 && queries.length > 0) return queries;
  throw bentoError(
    "BadArgument",
    [
      rows.length === 0
        ? "toRetrieve() was given an empty golden set."
        : "toRetrieve() cannot use this golden set:",
      ...problems.slice(0, MAX_PROBLEMS),
      ...(problems.length > MAX_PROBLEMS
        ? [`  ... ${counted(problems.length - MAX_PROBLEMS, "more problem")}`]
        : []),
      'Each row looks like { "query": "a shark", "relevant": ["jaws"] }.',
    ].join("\n"),
  );
}

/** The query, or what is wrong with it. */
function judge(row: unknown): Judged | string {
  if (!isRecord(row)) return `${show(row)} is not an object.`;
  const fields = new Map(
    Object.entries(row).map(([name, value]) => [name.toLowerCase(), value ?? undefined]),
  );
  const [query, relevant, filter] = ["query", "relevant", "filter"].map((name) => fields.get(name));
  const typo = [...fields.keys()].find(
    (name) => name !== "filter" && didYouMean(name, ["filter"]) && isRecord(fields.get(name)),
  );
  if (typo !== undefined) return `there is no field ${show(typo)}. Did you mean "filter"?`;
  if (!isQuery(query)) return `"query" must be text or a vector, but is ${show(query)}.`;
  const grades = gradesOf(relevant);
  if (!grades)
    return `"relevant" must be a key, a list of keys or a grade for each key, but is ${show(relevant)}.`;
  if (grades.size === 0) return '"relevant" names no relevant key.';
  if (filter !== undefined && !isRecord(filter)) return `"filter" must be an object, but is ${show(filter)}.`;
  return { query, grades, filter };
}

function isQuery(query: unknown): query is GoldenQuery["query"] {
  if (typeof query === "string") return query !== "";
  return (
    types.isFloat32Array(query) || (Array.isArray(query) && query.length > 0 && query.every(Number.isFinite))
  );
}

function gradesOf(relevant: unknown): Map<string, number> | undefined {
  const graded = isRecord(relevant) ? Object.entries(relevant) : [relevant].flat().map((key) => [key, 1]);
  const grades = new Map<string, number>();
  for (const [key, grade] of graded) {
    const isKey = typeof key === "string" || Number.isFinite(key);
    if (!isKey || typeof grade !== "number" || !Number.isFinite(grade)) return undefined;
    if (grade > 0) grades.set(String(key), grade);
  }
  return grades;
}
