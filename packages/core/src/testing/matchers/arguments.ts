import { types } from "node:util";
import { bentoError } from "../../api/bento-error.js";
import { checkFields } from "../../api/checks/known-fields.js";
import { pathOf } from "../handle/path-of.js";
import { isAsymmetric, isBytes, isPattern, isPromise, isRecord, sampleOf } from "./compare/kinds.js";
import { show } from "./print/values.js";

/** A sort of argument. One of another sort could never match, and `.not` would pass on it. */
export interface Sort {
  readonly name: string;
  accepts(value: unknown): boolean;
}

function orAsymmetric(name: string, accepts: (value: unknown) => boolean): Sort {
  return { name, accepts: (value) => isAsymmetric(value) || accepts(value) };
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

export function between(least: number, most: number): Sort {
  return {
    name: most === Infinity ? `a number from ${least} up` : `a number from ${least} to ${most}`,
    accepts: (value) => typeof value === "number" && value >= least && value <= most,
  };
}

export function optional(sort: Sort): Sort {
  return { name: sort.name, accepts: (value) => value === undefined || sort.accepts(value) };
}

export const NAME: Sort = { name: "a string", accepts: (value) => typeof value === "string" && value !== "" };
export const PATH: Sort = { name: "a path or a file URL", accepts: (value) => pathOf(value) !== undefined };
export const POSITIVE: Sort = {
  name: "a whole number from 1 up",
  accepts: (value) => isCount(value) && value > 0,
};
export const KEY: Sort = {
  name: "a string or a RegExp",
  accepts: (value) => NAME.accepts(value) || isPattern(value),
};
export const TEXT: Sort = { name: KEY.name, accepts: (value) => value === "" || KEY.accepts(value) };
/** One of a few names, or a pattern. */
export function oneOf(...names: readonly string[]): Sort {
  return {
    name: `one of ${names.join(", ")}`,
    accepts: (value) => isPattern(value) || names.includes(value as string),
  };
}

export const BODY: Sort = {
  name: "a string, bytes or a RegExp",
  accepts: (value) => TEXT.accepts(value) || isBytes(value),
};
export const JSON_VALUE: Sort = {
  name: "a JSON value",
  accepts: (value) => value !== undefined && typeof value !== "function" && !isPromise(value),
};
export const COUNT: Sort = orAsymmetric("a whole number", isCount);
export const DATE: Sort = orAsymmetric("a Date", types.isDate);
export const ENTRIES: Sort = orAsymmetric("an object", isRecord);
export const TEXT_ENTRIES: Sort = orAsymmetric(
  "an object of strings",
  (value) => isRecord(value) && Object.values(value).every(optional(TEXT).accepts),
);
export const KEYS: Sort = orAsymmetric(
  "a list of strings or RegExps",
  (value) => Array.isArray(value) && value.every(KEY.accepts),
);
export const VECTOR: Sort = orAsymmetric(
  "a list of numbers",
  (value) =>
    types.isFloat32Array(value) ||
    types.isFloat64Array(value) ||
    (Array.isArray(value) && value.every((item) => typeof item === "number" || isAsymmetric(item))),
);

/** An argument too many would be ignored, and the assertion weaker than it reads. */
export function checkNoMore(matcher: string, extra: unknown[]): void {
  const ignored = extra.find((value) => value !== undefined);
  if (ignored !== undefined)
    throw bentoError(
      "BadArgument",
      `${matcher}() was given an argument too many, ${show(ignored)}. Remove it.`,
    );
}

/** Playwright's plugin takes this option off before it calls a matcher. */
export function checkNoTimeout(matcher: string, last: unknown): void {
  if (!isRecord(last) || !Object.hasOwn(last, "timeout")) return;
  throw bentoError(
    "BadArgument",
    `${matcher}() takes "timeout" only where it retries: on s3, a bucket or an index, under Playwright.\n` +
      "Await the work first, or retry with Vitest's expect.poll() or vi.waitFor().",
  );
}

export function checkArgument(matcher: string, name: string, value: unknown, sort: Sort): void {
  if (sort.accepts(value)) {
    const problem = unmatchable(value, false);
    if (problem)
      throw bentoError("BadArgument", `${matcher}() could never match, since ${name} holds ${problem}`);
    return;
  }
  const next = isPromise(value) ? " Await it first." : "";
  throw bentoError(
    "BadArgument",
    `${matcher}() takes ${sort.name} as ${name}, but was given ${show(value)}.${next}`,
  );
}

/** What stands inside an expected value that no stored value could equal. */
function unmatchable(value: unknown, isInContaining: boolean, seen = new Set<object>()): string | undefined {
  if (typeof value === "function") return "a function. Use an asymmetric matcher in its place.";
  if (typeof value === "bigint") return `the BigInt ${value}n. Write it as a number or a string.`;
  if (typeof value !== "object" || value === null || seen.has(value)) return undefined;
  seen.add(value);
  if (isPromise(value)) return "a promise. Await it first.";
  if (types.isMap(value) || types.isSet(value)) return "a Map or a Set. Use a plain object or an array.";
  if (types.isRegExp(value) && isInContaining)
    return `${value} inside an asymmetric matcher, where it is no pattern. Write expect.stringMatching(${value}).`;
  if (isAsymmetric(value)) {
    return /^(?:Object|Array)(?:Not)?Containing$/.test(String(value))
      ? unmatchable(value.sample, true, seen)
      : undefined;
  }
  for (const item of Array.isArray(value) || isRecord(value) ? Object.values(value) : []) {
    const problem = unmatchable(item, isInContaining, seen);
    if (problem) return problem;
  }
  return undefined;
}

/** The fields of an `expected` or options argument, each known and of its sort. */
export function checkedFields<T extends object>(
  matcher: string,
  given: T | undefined,
  sorts: Record<keyof T, Sort>,
): Partial<T> {
  if (given === undefined) return {};
  // Only the named fields are checked anyway, so `expect.objectContaining` around them adds nothing.
  const fields = sampleOf(given, "ObjectContaining") ?? given;
  checkFields(`${matcher}()`, isRecord(fields) ? fields : null, Object.keys(sorts));
  for (const [field, value] of Object.entries(fields as T)) {
    checkArgument(matcher, `"${field}"`, value, sorts[field as keyof T]);
  }
  return fields as T;
}
