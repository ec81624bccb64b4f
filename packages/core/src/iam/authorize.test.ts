import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { authorize, isAllowed } from "./authorize.js";
import { matchesWildcard } from "./wildcard.js";

const ACCOUNT = "123456789012";
const READ = { action: "s3:GetObject", resource: "arn:aws:s3:::photos/app/cat.png" };
const ANONYMOUS = { kind: "anonymous" };

function as(caller, needed = () => undefined) {
  return { caller, needed, accountId: ACCOUNT, region: "us-east-1", now: () => Date.UTC(2030, 0, 1) };
}
const key = (more = {}) => ({ kind: "key", accessKeyId: "app", ...more });
const policy = (...statements) => ({
  Version: "2012-10-17",
  Statement: statements.map((more) => ({ Effect: "Allow", Action: "s3:*", Resource: "*", ...more })),
});
const ALLOWS_NOTHING = policy({ Action: "sqs:SendMessage" });

function errorOf(caller, permission = READ) {
  try {
    authorize(as(caller), permission);
  } catch (error) {
    return { code: error.code, status: error.status, message: error.message, hint: error.extras.hint };
  }
}

describe("evaluation order", () => {
  test("notes every permission, even of a trusted or refused caller", () => {
    const noted = [];
    const note = (...need) => noted.push(need);
    authorize(as({ kind: "trusted" }, note), READ);
    expect(() => authorize(as(ANONYMOUS, note), READ)).toThrow("Access Denied");
    isAllowed(as(key(), note), READ);
    expect(noted).toEqual([Object.values(READ), Object.values(READ)]);
  });

  test.each([
    ["a plain key", key(), {}, true],
    ["nobody", ANONYMOUS, {}, false],
    ["nobody, with an ACL grant", ANONYMOUS, { granted: true }, true],
    ["nobody, under a public policy", ANONYMOUS, { policy: policy({ Principal: "*" }) }, true],
    ["nobody, restricted", ANONYMOUS, { policy: policy({ Principal: "*" }), policyOnlyDenies: true }, false],
    [
      "a deny over a grant",
      key(),
      { granted: true, policy: policy({ Effect: "Deny", Principal: "*" }) },
      false,
    ],
    [
      "a deny for the account",
      key(),
      { policy: policy({ Effect: "Deny", Principal: { AWS: ACCOUNT } }) },
      false,
    ],
    [
      "an allow for the account alone",
      key({ policy: ALLOWS_NOTHING }),
      { policy: policy({ Principal: { AWS: `arn:aws:iam::${ACCOUNT}:root` } }) },
      false,
    ],
    [
      "an allow for the key's user",
      key({ policy: ALLOWS_NOTHING }),
      { policy: policy({ Principal: { AWS: [`arn:aws:iam::${ACCOUNT}:user/app`] } }) },
      true,
    ],
    [
      "a deny for everyone else",
      key(),
      { policy: policy({ Effect: "Deny", NotPrincipal: { AWS: `arn:aws:iam::${ACCOUNT}:user/app` } }) },
      true,
    ],
    ["NotAction", key({ policy: policy({ Action: undefined, NotAction: "s3:get*" }) }), {}, false],
    [
      "NotResource",
      key({ policy: policy({ Resource: undefined, NotResource: "arn:aws:s3:::x/*" }) }),
      {},
      true,
    ],
    ["a read by a read-only key", key({ readOnly: true }), {}, true],
    ["a write by a read-only key", key({ readOnly: true }), { action: "s3:PutObject", granted: true }, false],
  ])("%s", (_, caller, more, allowed) => {
    expect(isAllowed(as(caller), { ...READ, ...more })).toBe(allowed);
  });

  test("a refusal has AWS's message, and a hint with the reason", () => {
    expect(errorOf(key({ policy: ALLOWS_NOTHING }))).toEqual({
      code: "AccessDenied",
      status: 403,
      message:
        'User: arn:aws:iam::123456789012:user/app is not authorized to perform: s3:GetObject on resource: "arn:aws:s3:::photos/app/cat.png" because no identity-based policy allows the s3:GetObject action',
      hint: "s3:GetObject on arn:aws:s3:::photos/app/cat.png was denied: the policy of the key app does not allow it. Add the action and the resource to that policy.",
    });
    expect(errorOf(key({ policy: policy({}, { Sid: "No", Effect: "Deny" }) })).hint).toMatch(
      /statement "No" of the policy of the key app denies it\.$/,
    );
    const Condition = { StringLike: { "aws:Referer": "https://example.com/*" } };
    expect(errorOf(ANONYMOUS, { ...READ, policy: policy({ Principal: "*", Condition }) }).hint).toMatch(
      /statement 1 of the bucket's policy would allow it, but .* its condition StringLike aws:Referer\.$/,
    );
  });
});

test.each([
  ["StringEquals", "a", "a", true],
  ["StringEquals", "a", "A", false],
  ["StringEquals", "a", undefined, false],
  ["StringEqualsIfExists", "a", undefined, true],
  ["StringEqualsIgnoreCase", "a", "A", true],
  ["StringNotEquals", ["a", "b"], "b", false],
  ["StringNotEquals", "a", undefined, true],
  ["StringLike", "a/*", "a/b/c", true],
  ["StringNotLike", "a?", "ab", false],
  ["NumericLessThanEquals", 10, "10", true],
  ["NumericGreaterThan", "9", "10", true],
  ["DateLessThan", "2030-01-01T00:00:00Z", "2029-12-31T23:59:59Z", true],
  ["Bool", false, "false", true],
  ["Null", "true", undefined, true],
  ["Null", "true", "", false],
  ["IpAddress", "127.0.0.0/8", "127.0.0.1", true],
  ["NotIpAddress", ["10.0.0.0/8", "::1"], "::1", false],
  ["ForAllValues:StringEquals", ["a", "b"], ["a", "c"], false],
  ["ForAllValues:StringEquals", "a", undefined, true],
  ["ForAnyValue:StringEquals", ["a", "b"], ["a", "c"], true],
  ["ForAnyValue:StringNotEquals", "a", undefined, false],
])("%s %j on %j is %s", (operator, wanted, actual, holds) => {
  const caller = key({ policy: policy({ Condition: { [operator]: { "S3:Prefix": wanted } } }) });
  expect(isAllowed(as(caller), { ...READ, conditions: () => ({ "s3:prefix": actual }) })).toBe(holds);
});

test("variables are filled in, and their values hold no wildcards", () => {
  const own = policy({ Resource: `arn:aws:s3:::photos/\${aws:username}/*` });
  expect(isAllowed(as(key({ policy: own })), READ)).toBe(true);
  expect(isAllowed(as(key({ policy: own, accessKeyId: "*" })), READ)).toBe(false);
  expect(isAllowed(as(key({ policy: { ...own, Version: "2008-10-17" } })), READ)).toBe(false);
  const fallback = policy({ Principal: "*", Resource: `arn:aws:s3:::photos/\${aws:username, 'app'}/*` });
  expect(isAllowed(as(ANONYMOUS), { ...READ, policy: fallback })).toBe(true);
});

test("wildcards agree with a regular expression", () => {
  const over = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
  const agrees = (pattern, text) =>
    matchesWildcard(pattern, text) ===
    new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`, "u").test(text);
  fc.assert(fc.property(over("a", "😀", "*", "?"), over("a", "😀", "*"), agrees), { seed: 1, numRuns: 2000 });
});
