// The log holds an input as the server read it. A test writes it as the app gave it to the SDK.

import { types } from "node:util";
import { bentoError } from "../../../api/bento-error.js";
import type { LoggedRequest } from "../../../api/controls.js";
import { compareFields, compareValue, type Mismatch, speltAs } from "./fields.js";
import { asBuffer, isAsymmetric, isBytes, isRecord, own, sampleOf } from "./kinds.js";
import { matches } from "./matches.js";

/** Members that travel as HTTP dates, which have no milliseconds. */
const HTTP_DATE = /Expires$|odifiedSince$/;
const SHORTENED = /^\[\d+ numbers\]$|^[\s\S]{200,}\.\.\.$/;

/** The members that `input` names, if it names any. */
export function membersOf(input: unknown): Record<string, unknown> | undefined {
  const named = sampleOf(input, "ObjectContaining") ?? input;
  return isRecord(named) ? named : undefined;
}

export function compareInput(request: LoggedRequest, input: unknown): Mismatch[] {
  const members = membersOf(input);
  if (!members) return [input && compareValue("input", request.input, input)].filter(Boolean) as Mismatch[];
  return compareFields(members, (member, expected) => {
    const logged = own(request.input, member);
    if (matches(logged, expected)) return undefined;
    return compareValue(`input.${member}`, ...asSent(member, logged, expected));
  });
}

function asSent(member: string, logged: unknown, expected: unknown): [actual: unknown, expected: unknown] {
  if (logged === "[secret]" && typeof expected === "string") {
    throw bentoError(
      "BadArgument",
      `toHaveReceived() cannot check "${member}", a secret that the log does not keep. Write expect.anything().`,
    );
  }
  if (member === "Metadata" && expected !== undefined) return [speltAs(expected, logged ?? {}), expected];
  if (HTTP_DATE.test(member) && logged !== undefined && !isText(expected)) {
    const sent = types.isDate(expected) ? new Date(expected.toUTCString()) : expected;
    return [new Date(logged as string), sent];
  }
  if (!isRecord(logged)) return [logged, expected];
  if (member === "body") return asJsonBody(logged, expected);
  const { Rule, Tier, ...others } = logged;
  if (member === "ServerSideEncryptionConfiguration" && Rule) return [{ Rules: [Rule] }, expected];
  if (member === "RestoreRequest" && Tier) return [{ ...others, GlacierJobParameters: { Tier } }, expected];
  return [logged, expected];
}

function isText(expected: unknown): boolean {
  if (isAsymmetric(expected)) return String(expected).startsWith("String") || expected.sample === String;
  return typeof expected === "string" || types.isRegExp(expected);
}

/** InvokeModel's body is sent as JSON text, and logged parsed. */
function asJsonBody(logged: object, expected: unknown): [unknown, unknown] {
  const text = isBytes(expected) ? asBuffer(expected).toString() : expected;
  try {
    if (typeof text === "string") return [logged, JSON.parse(text)];
  } catch {
    // It is compared as the text that it is.
  }
  return [isText(text) ? JSON.stringify(logged) : logged, text];
}

/** Whether the input might match, were it not for the values that the log has shortened. */
export function mayMatchWhole(request: LoggedRequest, input: unknown): boolean {
  if (!request.inputTrimmed) return false;
  return Object.entries(membersOf(input) ?? {}).every(([member, expected]) =>
    mayMatch(...asSent(member, own(request.input, member), expected)),
  );
}

function mayMatch(actual: unknown, expected: unknown): boolean {
  if (matches(actual, expected)) return true;
  if (typeof actual === "string") return SHORTENED.test(actual) || actual.includes('..."');
  if (Array.isArray(actual)) {
    const some = sampleOf(expected, "ArrayContaining");
    if (Array.isArray(some)) return some.every((wanted) => actual.some((item) => mayMatch(item, wanted)));
    return (
      Array.isArray(expected) &&
      actual.length <= expected.length &&
      actual.every((item, i) => mayMatch(item, expected[i]))
    );
  }
  const members = membersOf(expected);
  if (!isRecord(actual) || !members) return false;
  return Object.entries(members).every(([name, value]) => mayMatch(own(actual, name), value));
}
