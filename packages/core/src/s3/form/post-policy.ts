import { isJsonObject } from "../../service/rest-json.js";
import type { ServiceError } from "../../service/service-error.js";
import { s3Error } from "../errors.js";
import { parseIsoDate } from "../wire/read-xml.js";

interface Condition {
  operator: "eq" | "starts-with";
  /** As the policy spells it, without the `$`. */
  field: string;
  value: string;
}

/** What the signer of a form allowed. */
export interface PostPolicy {
  expiresAt: number;
  conditions: Condition[];
  minSize: number;
  maxSize: number;
}

const NEEDS_NO_CONDITION = /^(policy|x-amz-signature|awsaccesskeyid|signature|file|x-ignore-.*)$/s;

function invalid(problem: string): ServiceError {
  return s3Error("InvalidPolicyDocument", { message: `Invalid Policy: ${problem}` });
}

export function deniedByPolicy(reason: string, hint: string): ServiceError {
  return s3Error("AccessDenied", { message: `Invalid according to Policy: ${reason}`, hint });
}

function conditionFailed(condition: string[], hint: string): ServiceError {
  return deniedByPolicy(`Policy Condition failed: ["${condition.join('", "')}"]`, hint);
}

export function parsePostPolicy(base64: string): PostPolicy {
  let document: unknown;
  try {
    // A policy may escape a dollar sign, which JSON does not allow.
    const text = Buffer.from(base64, "base64").toString();
    document = JSON.parse(text.replace(/\\(.)/g, (pair, escaped) => (escaped === "$" ? "$" : pair)));
  } catch {
    throw invalid("Invalid JSON.");
  }
  if (!isJsonObject(document)) throw invalid("Invalid JSON.");
  const { expiration, conditions } = document;
  if (typeof expiration !== "string") throw invalid("Policy missing expiration.");
  const expiresAt = parseIsoDate(expiration)?.getTime();
  if (expiresAt === undefined) throw invalid(`Invalid 'expiration' value: '${expiration}'`);
  if (!Array.isArray(conditions)) throw invalid("Policy missing conditions.");
  const policy: PostPolicy = { expiresAt, conditions: [], minSize: 0, maxSize: Infinity };
  for (const condition of conditions) addCondition(policy, condition);
  return policy;
}

function addCondition(policy: PostPolicy, condition: unknown): void {
  if (isJsonObject(condition)) {
    const [first, second] = Object.entries(condition);
    if (!first || second) {
      throw invalid("Invalid Simple-Condition: Simple-Conditions must have exactly one property specified.");
    }
    if (typeof first[1] !== "string") throw invalid("Invalid Simple-Condition: value must be a string.");
    policy.conditions.push({ operator: "eq", field: first[0], value: first[1] });
    return;
  }
  if (!Array.isArray(condition) || condition.some((item) => typeof item === "object")) {
    throw invalid("Invalid condition test: must be a List or Object.");
  }
  const [name = "", subject = "", value = ""] = condition.map(String);
  const operator = name.toLowerCase();
  if (operator !== "eq" && operator !== "starts-with" && operator !== "content-length-range") {
    throw invalid(`Invalid Condition: unknown operation '${name}'.`);
  }
  if (condition.length !== 3) throw invalid(`Invalid ${operator}: wrong number of arguments.`);
  if (operator === "content-length-range") {
    if ([subject, value].some((size) => /^-\d+$/.test(size))) throw invalid("Invalid JSON.");
    if (!/^\d+$/.test(subject) || !/^\d+$/.test(value))
      throw conditionFailed([operator, subject, value], "content-length-range takes two whole numbers.");
    policy.minSize = Math.max(policy.minSize, Number(subject));
    policy.maxSize = Math.min(policy.maxSize, Number(value));
  } else if (subject.startsWith("$")) {
    policy.conditions.push({ operator, field: subject.slice(1), value });
  } else {
    throw conditionFailed([operator, subject, value], `A condition names its field as "$${subject}".`);
  }
}

/** Every condition must hold, and every field must have a condition. */
export function checkConditions({ conditions }: PostPolicy, fields: ReadonlyMap<string, string>): void {
  for (const condition of conditions) {
    const { operator, field, value } = condition;
    const actual = fields.get(field.toLowerCase());
    if (actual !== undefined && holds(condition, actual)) continue;
    throw conditionFailed(
      [operator, `$${field}`, value],
      actual === undefined
        ? `The form has no field "${field}" before its file.`
        : `The form's "${field}" is "${actual}".`,
    );
  }
  const covered = new Set(conditions.map(({ field }) => field.toLowerCase()));
  const extra = [...fields.keys()].filter((name) => !covered.has(name) && !NEEDS_NO_CONDITION.test(name));
  if (extra.length === 0) return;
  throw deniedByPolicy(
    `Extra input fields: ${extra.join(", ")}`,
    `Every field needs a condition. Sign the post with one such as ["starts-with", "$${extra[0]}", ""].`,
  );
}

function holds({ operator, field, value }: Condition, actual: string): boolean {
  if (operator === "eq") return actual === value;
  // S3 reads a content type with commas as a list.
  const items = field.toLowerCase() === "content-type" ? actual.split(/, */) : [actual];
  return items.every((item) => item.startsWith(value));
}
