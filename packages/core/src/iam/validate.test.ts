import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzRun } from "../../test/support/fuzz.js";
import { findPolicyProblem, parseResourcePolicy } from "./validate.js";

const policy = (more) => ({ Statement: [{ Effect: "Allow", Action: "s3:*", Resource: "*", ...more }] });

test("a sound policy has no problem", () => {
  const Condition = { "ForAnyValue:StringLikeIfExists": { "s3:ExistingObjectTag/team": ["a*", 1, true] } };
  expect(findPolicyProblem(policy({ Condition }), "identity")).toBeUndefined();
  expect(
    findPolicyProblem(policy({ Principal: { Service: "a.amazonaws.com" } }), "resource"),
  ).toBeUndefined();
});

test.each([
  [{ Effect: "allow" }, "Effect", "Invalid effect: allow"],
  [{ Actions: [] }, "Actions", 'Unknown field Actions. Did you mean "Action"?'],
  [{ Action: "GetObject" }, "Action", "Policy has invalid action: GetObject"],
  [{ NotAction: "s3:*" }, "Action", "A statement takes Action or NotAction, not both"],
  [{ Resource: "photos/*" }, "Resource", "Policy has invalid resource: photos/*"],
  [{ Resource: undefined }, 0, "Missing required field Resource"],
  [{ Principal: "*" }, "Principal", "Has prohibited field Principal"],
  [{ Resource: `arn:\${jwt:sub}` }, "Resource", 'Bento does not support the policy variable "jwt:sub".'],
  [{ Condition: { BinaryEquals: {} } }, "BinaryEquals", 'not support the condition operator "BinaryEquals".'],
  [{ Condition: { Bool: { "aws:MultiFactorAuthPresent": true } } }, "aws:MultiFactorAuthPresent", "support"],
  [{ Condition: { IpAddress: { "aws:SourceIp": "10.0.0.0/33" } } }, "aws:SourceIp", "Invalid value"],
])("%j is refused where it is wrong", (more, field, message) => {
  const problem = findPolicyProblem(policy(more), "identity");
  expect(problem.path.at(-1)).toBe(field);
  expect(problem.message).toContain(message);
});

test("a resource's policy is JSON and names a principal", () => {
  expect(() => parseResourcePolicy("{")).toThrow("Policies must be valid JSON");
  expect(() => parseResourcePolicy(JSON.stringify(policy()))).toThrow("Missing required field Principal");
  expect(() => parseResourcePolicy(JSON.stringify(policy({ Principal: { AWS: "bob" } })))).toThrow(
    "Invalid principal in policy",
  );
});

test("any JSON in any field gives a problem or none, never a crash", () => {
  const field = fc.constantFrom("Sid", "Effect", "Action", "Resource", "Principal", "Condition");
  const check = (name, value) => {
    const problem = findPolicyProblem(policy({ Principal: "*", [name]: value }), "resource");
    return problem === undefined || problem.path[0] === "Statement";
  };
  fc.assert(fc.property(field, fc.jsonValue(), check), fuzzRun(1, 500));
});
