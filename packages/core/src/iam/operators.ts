import { BlockList, isIP } from "node:net";
import { matchesPattern, type Pattern } from "./wildcard.js";

type Test = (actual: string, wanted: { text: string; pattern: Pattern }) => boolean;

interface Comparison {
  test: Test;
  negated?: boolean;
  /** Whether a policy's value is of the operator's type. */
  accepts?(value: string): boolean;
}

export interface Operator extends Comparison {
  name: string;
  quantifier: "ForAllValues" | "ForAnyValue" | undefined;
  ifExists: boolean;
}

const equals: Test = (actual, { text }) => actual === text;
const equalsAnyCase: Test = (actual, { text }) => actual.toLowerCase() === text.toLowerCase();
const like: Test = (actual, { pattern }) => matchesPattern(pattern, actual);
const isBoolean = (value: string): boolean => /^(true|false)$/i.test(value);
const toNumber = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));
const toTime = (text: string): number => (/^\d{5,}$/.test(text) ? Number(text) * 1000 : Date.parse(text));

function parseRange(text: string): BlockList | undefined {
  const [, address = "", bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const version = isIP(address);
  const width = version === 4 ? 32 : 128;
  if (version === 0 || address.includes("%") || Number(bits) > width) return undefined;
  const range = new BlockList();
  range.addSubnet(address, Number(bits ?? width), version === 4 ? "ipv4" : "ipv6");
  return range;
}

const inRange: Comparison = {
  test: (actual, { text }) => parseRange(text)?.check(actual, isIP(actual) === 6 ? "ipv6" : "ipv4") ?? false,
  accepts: (value) => parseRange(value) !== undefined,
};

function ordered(family: string, read: (text: string) => number): [string, Comparison][] {
  const by = (holds: (a: number, b: number) => boolean): Comparison => ({
    test: (actual, { text }) => holds(read(actual), read(text)),
    accepts: (value) => !Number.isNaN(read(value)),
  });
  return [
    [`${family}Equals`, by((a, b) => a === b)],
    [`${family}NotEquals`, { ...by((a, b) => a === b), negated: true }],
    [`${family}LessThan`, by((a, b) => a < b)],
    [`${family}LessThanEquals`, by((a, b) => a <= b)],
    [`${family}GreaterThan`, by((a, b) => a > b)],
    [`${family}GreaterThanEquals`, by((a, b) => a >= b)],
  ];
}

export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ["StringEquals", { test: equals }],
  ["StringNotEquals", { test: equals, negated: true }],
  ["StringEqualsIgnoreCase", { test: equalsAnyCase }],
  ["StringNotEqualsIgnoreCase", { test: equalsAnyCase, negated: true }],
  ["StringLike", { test: like }],
  ["StringNotLike", { test: like, negated: true }],
  ["ArnEquals", { test: like }],
  ["ArnLike", { test: like }],
  ["ArnNotEquals", { test: like, negated: true }],
  ["ArnNotLike", { test: like, negated: true }],
  ["BinaryEquals", { test: equals }],
  ["Bool", { test: equalsAnyCase, accepts: isBoolean }],
  // Compared with whether the key is absent, not with its value.
  ["Null", { test: equalsAnyCase, accepts: isBoolean }],
  ["IpAddress", inRange],
  ["NotIpAddress", { ...inRange, negated: true }],
  ...ordered("Numeric", toNumber),
  ...ordered("Date", toTime),
]);

/** Reads a name such as `ForAnyValue:StringLikeIfExists`. Nothing, if it is not supported. */
export function parseOperator(text: string): Operator | undefined {
  const [, quantifier, name = "", ifExists] =
    /^(?:(ForAllValues|ForAnyValue):)?(\w+?)(IfExists)?$/.exec(text) ?? [];
  const comparison = COMPARISONS.get(name);
  if (!comparison || (name === "Null" && ifExists)) return undefined;
  return { ...comparison, name, quantifier: quantifier as Operator["quantifier"], ifExists: !!ifExists };
}
