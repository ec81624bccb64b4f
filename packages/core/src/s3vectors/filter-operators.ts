import type { MetadataValue } from "../api/indexes.js";
import { isScalar } from "./metadata.js";

type Scalar = string | number | boolean;
type ValueTest = (value: MetadataValue | undefined) => boolean;

export interface Operator {
  /** The operand that it takes, for hints. */
  takes: string;
  accepts(operand: unknown): boolean;
  compile(operand: never): ValueTest;
}

/** A condition holds for an array if it holds for any element, and never for an absent field. */
function some(test: (element: Scalar) => boolean): ValueTest {
  return (value) => (typeof value === "object" ? value.some(test) : value !== undefined && test(value));
}

function negation(operator: Operator): Operator {
  return {
    ...operator,
    compile(operand) {
      const test = operator.compile(operand);
      return (value) => !test(value);
    },
  };
}

function range(holds: (element: number, bound: number) => boolean): Operator {
  return {
    takes: "a number; store a date as epoch seconds to compare it",
    accepts: Number.isFinite,
    compile: (bound: number) => some((element) => typeof element === "number" && holds(element, bound)),
  };
}

const equals: Operator = {
  takes: "a string, a number or a boolean",
  accepts: isScalar,
  compile: (wanted: Scalar) => some((element) => element === wanted),
};

const among: Operator = {
  takes: "an array of one or more strings, numbers or booleans",
  accepts: (operand) => Array.isArray(operand) && operand.length > 0 && operand.every(isScalar),
  compile(listed: Scalar[]) {
    const wanted = new Set(listed);
    return some((element) => wanted.has(element));
  },
};

export const OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries<Operator>({
    $eq: equals,
    $ne: negation(equals),
    $gt: range((element, bound) => element > bound),
    $gte: range((element, bound) => element >= bound),
    $lt: range((element, bound) => element < bound),
    $lte: range((element, bound) => element <= bound),
    $in: among,
    $nin: negation(among),
    $exists: {
      takes: "true or false",
      accepts: (operand) => typeof operand === "boolean",
      compile: (wanted: boolean) => (value) => (value !== undefined) === wanted,
    },
    $startsWith: {
      takes: "a string",
      accepts: (operand) => typeof operand === "string",
      compile: (prefix: string) =>
        some((element) => typeof element === "string" && element.startsWith(prefix)),
    },
  }),
);
