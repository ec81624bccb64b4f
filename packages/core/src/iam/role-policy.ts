import { isJsonObject } from "../service/rest-json.js";
import { listOf } from "./statements.js";
import { findPolicyProblem, type PolicyProblem } from "./validate.js";

const ANY_KEY = "aws:userid";

/**
 * The first thing wrong with a role's policy. IAM takes any condition key there, and a role's policies
 * cover other services too, so keys are not checked: one that Bento lacks is absent from every request.
 */
export function findRolePolicyProblem(document: unknown): PolicyProblem | undefined {
  if (!isJsonObject(document) || document.Statement === undefined)
    return findPolicyProblem(document, "identity");
  const { Statement } = document;
  const checked = Array.isArray(Statement) ? Statement.map(withKnownKeys) : withKnownKeys(Statement);
  return findPolicyProblem({ ...document, Statement: checked }, "identity");
}

function withKnownKeys(statement: unknown): unknown {
  if (!isJsonObject(statement)) return statement;
  const { Resource, NotResource, Condition } = statement;
  const operators = isJsonObject(Condition) && Object.entries(Condition).map(withOneKey);
  return {
    ...statement,
    ...(Resource !== undefined && { Resource: withoutVariables(Resource) }),
    ...(NotResource !== undefined && { NotResource: withoutVariables(NotResource) }),
    ...(operators && { Condition: Object.fromEntries(operators) }),
  };
}

function withOneKey([operator, keys]: [string, unknown]): [string, unknown] {
  return [operator, isJsonObject(keys) ? { [ANY_KEY]: withoutVariables(Object.values(keys).flat()) } : keys];
}

function withoutVariables(values: unknown): unknown[] {
  return listOf(values).map((value) => (typeof value === "string" ? value.replaceAll("${", "{") : value));
}
