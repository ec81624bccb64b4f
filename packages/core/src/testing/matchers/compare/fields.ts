import { jsonDiff } from "../print/diff.js";
import { dataValues } from "../print/diff-values.js";
import { indent } from "../print/layout.js";
import { show } from "../print/values.js";
import type { Values } from "../verdict.js";
import { isAsymmetric, isRecord } from "./kinds.js";
import { matches, withOtherEntries } from "./matches.js";

/** Explains one mismatch. It is a function because a diff is costly and seldom read. */
export interface Mismatch {
  (): string;
  field?: string;
  values?(): Values;
}

export function mismatch(field: string, explain: () => string, values: () => Values): Mismatch {
  const found: Mismatch = explain;
  found.field = field;
  found.values = values;
  return found;
}

/** The values of the fields that differ, by name. A body stands alone, so that its lines are compared. */
export function valuesOf(mismatches: readonly Mismatch[]): Values | undefined {
  const fields = mismatches.flatMap(({ field, values }) => (values ? { field, ...values() } : []));
  const [first, second] = fields;
  if (!first || (!second && (first.field === "body" || first.field === "json"))) return first;
  return {
    actual: Object.fromEntries(fields.map(({ field, actual }) => [field, actual])),
    expected: Object.fromEntries(fields.map(({ field, expected }) => [field, expected])),
  };
}

export function compareValue(field: string, actual: unknown, expected: unknown): Mismatch | undefined {
  if (matches(actual, expected)) return undefined;
  return mismatch(
    field,
    () => `${field}: expected ${show(expected)}, found ${show(actual)}`,
    () => dataValues(actual, expected),
  );
}

/** For metadata and tags, of which only the named entries count. */
export function compareEntries(field: string, actual: object, expected: unknown): Mismatch | undefined {
  const whole = withOtherEntries(actual, expected);
  if (!isRecord(whole)) return compareValue(field, actual, whole);
  return compareJson(field, actual, whole);
}

export function compareJson(field: string, actual: unknown, expected: unknown): Mismatch | undefined {
  if (matches(actual, expected)) return undefined;
  return mismatch(
    field,
    () => `${field} (- expected, + found):\n${indent(jsonDiff(expected, actual))}`,
    () => dataValues(actual, expected),
  );
}

/** The mismatches of each field of `expected`, in its order. */
export function compareFields(
  expected: object,
  compare: (field: string, value: unknown) => Mismatch | undefined,
): Mismatch[] {
  return Object.entries(expected).flatMap(([field, value]) => compare(field, value) ?? []);
}

/** S3 lower-cases the names of metadata. This spells them as `expected` does, or its `objectContaining`. */
export function speltAs(expected: unknown, metadata: object): object {
  const named = isAsymmetric(expected) ? expected.sample : expected;
  const names = isRecord(named) ? Object.keys(named) : [];
  const spellings = new Map(names.map((name) => [name.toLowerCase(), name]));
  return Object.fromEntries(
    Object.entries(metadata).map(([name, value]) => [spellings.get(name) ?? name, value]),
  );
}
