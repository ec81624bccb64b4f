import { types } from "node:util";
import { asBuffer, isAsymmetric, isBytes, isRecord, own } from "./kinds.js";

/** Deep equality in which `expected` may hold RegExps and asymmetric matchers at any depth. */
export function matches(actual: unknown, expected: unknown): boolean {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(actual);
  // Unlike `test`, `search` keeps no state in a global RegExp.
  if (types.isRegExp(expected)) return typeof actual === "string" && actual.search(expected) !== -1;
  if (types.isDate(expected)) {
    return types.isDate(actual) ? actual.getTime() === expected.getTime() : actual === expected.toJSON();
  }
  if (isBytes(expected)) return isBytes(actual) && asBuffer(actual).equals(asBuffer(expected));
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      actual.every((item, i) => matches(item, expected[i]))
    );
  }
  if (isRecord(expected)) {
    if (!isRecord(actual)) return false;
    const keys = new Set([...Object.keys(actual), ...Object.keys(expected)]);
    return [...keys].every((key) => matches(own(actual, key), own(expected, key)));
  }
  return actual === expected;
}

/** `expected`, filled up with the entries of `actual` that it does not mention. `{}` stays, and means none. */
export function withOtherEntries(actual: object, expected: unknown): unknown {
  return isRecord(expected) && Object.keys(expected).length > 0 ? { ...actual, ...expected } : expected;
}
