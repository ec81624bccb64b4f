import { jsonDiff } from "../print/diff.js";
import { indent } from "../print/layout.js";
import { show } from "../print/values.js";
import { isRecord } from "./kinds.js";
import { matches, withOtherEntries } from "./matches.js";

/** Explains one mismatch. It is a function because a diff is costly and seldom read. */
export type Mismatch = () => string;

export function compareValue(field: string, actual: unknown, expected: unknown): Mismatch | undefined {
  if (matches(actual, expected)) return undefined;
  return () => `${field}: expected ${show(expected)}, found ${show(actual)}`;
}

/** For metadata and tags, of which only the named entries count. */
export function compareEntries(field: string, actual: object, expected: unknown): Mismatch | undefined {
  const whole = withOtherEntries(actual, expected);
  if (!isRecord(whole)) return compareValue(field, actual, whole);
  return compareJson(field, actual, whole);
}

export function compareJson(field: string, actual: unknown, expected: unknown): Mismatch | undefined {
  if (matches(actual, expected)) return undefined;
  return () => `${field} (- expected, + found):\n${indent(jsonDiff(expected, actual))}`;
}

/** The mismatches of each field of `expected`, in its order. */
export function compareFields(
  expected: object,
  compare: (field: string, value: unknown) => Mismatch | undefined,
): Mismatch[] {
  return Object.entries(expected).flatMap(([field, value]) => compare(field, value) ?? []);
}
