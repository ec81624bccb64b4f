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
  [{ Condition: { StringIs: {} } }, "StringIs", "Invalid Condition type : StringIs"],
  [{ Condition: { Bool: { SecureTransport: true } } }, "SecureTransport", "invalid condition key"],
  [{ Condition: { IpAddress: { "aws:SourceIp": "10.0.0.0/33" } } }, "aws:SourceIp", "Invalid value"],
])("%j is refused where it is wrong", (more, field, message) => {
  const problem = findPolicyProblem(policy(more), "identity");
  expect(problem.path.at(-1)).toBe(field);
  expect(problem.message).toContain(message);
});

test.each([
  { StringEquals: { "aws:PrincipalTag/team": "a", "aws:PrincipalOrgID": "o-1", "AWS:sourcevpce": "vpce-1" } },
  {
    BoolIfExists: { "aws:MultiFactorAuthPresent": false },
    NumericLessThan: { "aws:MultiFactorAuthAge": 60 },
  },
  { "ForAnyValue:StringEquals": { "aws:CalledVia": ["athena.amazonaws.com"] } },
  { StringEquals: { "s3:DataAccessPointAccount": "123456789012", "aws:ResourceTag/a/": "b" } },
  { ArnLike: { "lambda:SourceFunctionArn": "arn:*" }, BinaryEquals: { "saml:doc": "QQ==" } },
  { StringLike: { "s3:prefix": `\${cognito-identity.amazonaws.com:sub}/*` } },
  { Bool: { "aws:SecureTransport": `\${aws:PrincipalTag/secure}` } },
])("the condition %j is valid", (Condition) => {
  expect(findPolicyProblem(policy({ Condition }), "identity")).toBeUndefined();
  expect(findPolicyProblem(policy({ Condition, Principal: "*" }), "resource")).toBeUndefined();
});

test("a misspelt key is invalid in a resource's policy, and IAM takes it", () => {
  const Condition = { StringEquals: { "aws:SourceVcpe": "v" } };
  expect(findPolicyProblem(policy({ Condition, Principal: "*" }), "resource")).toMatchObject({
    message: "Policy has an invalid condition key",
    hint: '"aws:SourceVcpe" is not a condition key. Did you mean "aws:SourceVpc"?',
  });
  expect(findPolicyProblem(policy({ Condition }), "identity")).toBeUndefined();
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
