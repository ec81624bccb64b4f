import type { PolicyStatement } from "../api/options.js";
import type { Lookup } from "./condition-keys.js";
import { type Operator, parseOperator } from "./operators.js";
import { listOf } from "./statements.js";
import type { Expand } from "./variables.js";

/** The first of a statement's conditions that the request does not meet, as `StringEquals s3:prefix`. */
export function unmetCondition(
  statement: PolicyStatement,
  lookup: Lookup,
  expand: Expand,
): string | undefined {
  for (const [name, keys] of Object.entries(statement.Condition ?? {})) {
    const operator = parseOperator(name);
    for (const [key, wanted] of Object.entries(keys)) {
      if (!operator || !holds(operator, lookup(key), listOf(wanted).map(String), expand)) {
        return `${name} ${key}`;
      }
    }
  }
  return undefined;
}

function holds(
  { name, test, negated = false, quantifier, ifExists }: Operator,
  actual: readonly string[] | undefined,
  wanted: readonly string[],
  expand: Expand,
): boolean {
  const matches = (value: string): boolean =>
    wanted.some((text) => {
      const expanded = expand(text);
      return expanded !== undefined && test(value, expanded);
    });
  const absent = actual === undefined || actual.length === 0;
  if (name === "Null") return matches(String(absent));
  if (absent) return ifExists || quantifier === "ForAllValues" || (negated && !quantifier);
  if (quantifier === "ForAllValues") return actual.every((value) => matches(value) !== negated);
  if (quantifier === "ForAnyValue") return actual.some((value) => matches(value) !== negated);
  return actual.some(matches) !== negated;
}
