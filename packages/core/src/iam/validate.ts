import type { PolicyDocument } from "../api/options.js";
import { isJsonObject } from "../service/rest-json.js";
import { ServiceError } from "../service/service-error.js";
import { didYouMean } from "../support/suggest.js";
import { CONDITION_KEYS, isResourcePolicyKey, isWellFormedKey } from "./known-keys.js";
import { COMPARISONS, parseOperator } from "./operators.js";
import { listOf } from "./statements.js";
import { VARIABLE } from "./variables.js";

/** A key's policy names no principal, and a resource's must. */
export type PolicyKind = "identity" | "resource";

type Path = (string | number)[];
type Fields = Record<string, unknown>;
type Problems = Generator<PolicyProblem, void>;

export interface PolicyProblem {
  /** From the document's root, such as `["Statement", 0, "Effect"]`. */
  path: Path;
  /** In AWS's words, where AWS rejects it too. */
  message: string;
  /** What AWS's message leaves out. */
  hint?: string;
}

const DOCUMENT_FIELDS = ["Version", "Id", "Statement"];
const PAIRED_FIELDS = ["Principal", "Action", "Resource"];
const STATEMENT_FIELDS = ["Sid", "Effect", "Condition", ...PAIRED_FIELDS.flatMap((f) => [f, `Not${f}`])];
const AWS_PRINCIPAL = /^(\*|\d{12}|arn:aws[\w-]*:(iam|sts)::[\w-]*:(root|[\w-]+\/[^*]+))$/;

/** The first thing wrong with a policy. */
export function findPolicyProblem(document: unknown, kind: PolicyKind): PolicyProblem | undefined {
  for (const problem of documentProblems(document, kind)) return problem;
  return undefined;
}

/** Reads the JSON of a bucket's or vector bucket's policy. Throws `MalformedPolicy`. */
export function parseResourcePolicy(text: string): PolicyDocument {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    throw malformedPolicy("Policies must be valid JSON and the first byte must be '{'");
  }
  const problem = findPolicyProblem(document, "resource");
  if (!problem) return document as PolicyDocument;
  const place = `Look at ${["policy", ...problem.path].join(".")}.`;
  throw malformedPolicy(problem.message, problem.hint ? `${problem.hint} ${place}` : place);
}

export function malformedPolicy(message: string, hint?: string): ServiceError {
  return new ServiceError("MalformedPolicy", 400, message, { hint });
}

function* documentProblems(document: unknown, kind: PolicyKind): Problems {
  if (!isJsonObject(document)) return yield { path: [], message: "A policy must be a JSON object" };
  yield* unknownFields(document, DOCUMENT_FIELDS, []);
  const { Version, Statement } = document;
  if (Version !== undefined && Version !== "2012-10-17" && Version !== "2008-10-17") {
    yield { path: ["Version"], message: 'The policy must contain a valid version string: "2012-10-17"' };
  }
  if (Statement === undefined) return yield { path: [], message: "Missing required field Statement" };
  if (!Array.isArray(Statement)) return yield* statementProblems(Statement, kind, ["Statement"]);
  if (Statement.length === 0) {
    yield { path: ["Statement"], message: "Could not parse the policy: Statement is empty!" };
  }
  for (const [place, each] of Statement.entries()) yield* statementProblems(each, kind, ["Statement", place]);
}

function* unknownFields(fields: Fields, known: string[], path: Path): Problems {
  for (const field of Object.keys(fields).filter((name) => !known.includes(name))) {
    const suggestion = didYouMean(field, known);
    yield { path: [...path, field], message: `Unknown field ${field}${suggestion && `.${suggestion}`}` };
  }
}

function* statementProblems(statement: unknown, kind: PolicyKind, path: Path): Problems {
  if (!isJsonObject(statement)) return yield { path, message: "A statement must be a JSON object" };
  yield* unknownFields(statement, STATEMENT_FIELDS, path);
  const { Sid, Effect, Condition } = statement;
  if (Sid !== undefined && typeof Sid !== "string") {
    yield { path: [...path, "Sid"], message: "Sid must be a string" };
  }
  if (Effect === undefined) yield { path, message: "Missing required field Effect" };
  if (Effect !== "Allow" && Effect !== "Deny") {
    yield { path: [...path, "Effect"], message: `Invalid effect: ${show(Effect)}` };
  }
  for (const field of PAIRED_FIELDS) {
    const [name, other] = [field, `Not${field}`].filter((each) => statement[each] !== undefined);
    const prohibited = field === "Principal" && kind === "identity";
    if (name === undefined) {
      if (!prohibited) yield { path, message: `Missing required field ${field}` };
      continue;
    }
    const at = [...path, name];
    if (prohibited) yield { path: at, message: `Has prohibited field ${name}` };
    if (other) yield { path: at, message: `A statement takes ${name} or ${other}, not both` };
    const value = statement[name];
    if (field === "Principal") yield* principalProblems(value, at);
    else if (field === "Action") yield* textProblems(value, /^(\*|[\w-]+:[\w*?]+)$/, "action", at);
    else yield* textProblems(value, /^(\*$|arn:)/, "resource", at);
  }
  if (Effect === "Allow" && statement.NotPrincipal !== undefined) {
    yield { path: [...path, "NotPrincipal"], message: "NotPrincipal can be used only with the effect Deny" };
  }
  if (Condition !== undefined) yield* conditionProblems(Condition, kind, [...path, "Condition"]);
}

function* textProblems(value: unknown, shape: RegExp, what: string, path: Path): Problems {
  const items = listOf(value);
  if (items.length === 0) yield { path, message: `Missing required field ${path.at(-1)} cannot be empty!` };
  for (const item of items) {
    if (typeof item === "string" && shape.test(item)) continue;
    yield { path, message: `Policy has invalid ${what}: ${show(item)}` };
  }
}

function* principalProblems(principal: unknown, path: Path): Problems {
  if (principal === "*") return;
  const isValid = ([type, names]: [string, unknown]): boolean =>
    ["AWS", "Service", "CanonicalUser", "Federated"].includes(type) &&
    listOf(names).length > 0 &&
    listOf(names).every((name) => typeof name === "string" && (type !== "AWS" || AWS_PRINCIPAL.test(name)));
  const entries = isJsonObject(principal) ? Object.entries(principal) : [];
  if (entries.length === 0 || !entries.every(isValid)) yield { path, message: "Invalid principal in policy" };
}

function* conditionProblems(condition: unknown, kind: PolicyKind, path: Path): Problems {
  if (!isJsonObject(condition)) return yield { path, message: "Condition must be a JSON object" };
  const isKey = kind === "resource" ? isResourcePolicyKey : isWellFormedKey;
  for (const [name, keys] of Object.entries(condition)) {
    const operator = parseOperator(name);
    if (!operator) {
      const hint = `"${name}" is not a condition operator.${didYouMean(name, COMPARISONS.keys())}`;
      return yield { path: [...path, name], message: `Invalid Condition type : ${name}`, hint };
    }
    if (!isJsonObject(keys)) return yield { path: [...path, name], message: `${name} must be a JSON object` };
    for (const [key, values] of Object.entries(keys)) {
      const at = [...path, name, key];
      if (!isKey(key)) {
        const hint = `"${key}" is not a condition key.${didYouMean(key, CONDITION_KEYS)}`;
        yield { path: at, message: "Policy has an invalid condition key", hint };
      }
      for (const value of listOf(values)) {
        const isScalar = ["string", "number", "boolean"].includes(typeof value);
        // A variable's value is known only once there is a request.
        if (isScalar && (VARIABLE.test(`${value}`) || operator.accepts?.(`${value}`) !== false)) continue;
        yield { path: at, message: `Invalid value for the condition ${name} ${key}: ${show(value)}` };
      }
    }
  }
}

function show(value: unknown): string {
  return typeof value === "object" && value !== null ? "a nested value" : String(value);
}
