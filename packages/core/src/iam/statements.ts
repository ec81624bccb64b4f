import type { PolicyDocument, PolicyStatement } from "../api/options.js";

/** Wherever a policy takes a list, it also takes one item. */
export function listOf<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value as T];
}

export function statementsOf(policy: PolicyDocument): readonly PolicyStatement[] {
  return listOf(policy.Statement);
}

/** `statement "NoDeletes"`, or `statement 2` where it has no Sid. */
export function nameStatement(policy: PolicyDocument, statement: PolicyStatement): string {
  return `statement ${statement.Sid ? `"${statement.Sid}"` : statementsOf(policy).indexOf(statement) + 1}`;
}
