import { ServiceError } from "../service/service-error.js";
import { validationError } from "./query.js";

export interface Tag {
  Key: string;
  Value: string;
}

export interface SessionInput {
  RoleArn: string;
  RoleSessionName: string;
  DurationSeconds?: number;
  Policy?: string;
  PolicyArns?: { arn: string }[];
}

/** Returns the constraint that a value breaks, in AWS's words. */
export type Check = (value: unknown) => string | undefined;

export function text(minimum: number, maximum: number, pattern?: string): Check {
  return (value) => {
    if (typeof value !== "string") return "must not be null";
    if (value.length < minimum) return `must have length greater than or equal to ${minimum}`;
    if (value.length > maximum) return `must have length less than or equal to ${maximum}`;
    if (pattern && !new RegExp(`^${pattern}$`, "u").test(value))
      return `must satisfy regular expression pattern: ${pattern}`;
    return undefined;
  };
}

export function optional(check: Check): Check {
  return (value) => (value === undefined ? undefined : check(value));
}

export function list(maximum: number, item: Check): Check {
  return optional((value) => {
    if (!Array.isArray(value)) return "must be a list";
    if (value.length > maximum) return `must have length less than or equal to ${maximum}`;
    return value.map(item).find(Boolean);
  });
}

export function fields(checks: Record<string, Check>): Check {
  return (value) =>
    Object.entries(checks)
      .map(([name, check]) => check(Reflect.get(Object(value), name)))
      .find(Boolean);
}

export const sessionName: Check = text(2, 64, "[\\w+=,.@-]*");
export const tagKey: Check = text(1, 128, "[\\p{L}\\p{Z}\\p{N}_.:/=+\\-@]+");
export const tagValue: Check = text(0, 256, "[\\p{L}\\p{Z}\\p{N}_.:/=+\\-@]*");

export const SESSION_CHECKS: Readonly<Record<keyof SessionInput, Check>> = {
  RoleArn: text(20, 2048),
  RoleSessionName: sessionName,
  DurationSeconds: optional((value) => {
    if (!(Number(value) >= 900)) return "must have value greater than or equal to 900";
    return Number(value) > 43_200 ? "must have value less than or equal to 43200" : undefined;
  }),
  Policy: optional(text(1, 2048, "[\\u0009\\u000A\\u000D\\u0020-\\u00FF]+")),
  PolicyArns: list(10, fields({ arn: text(20, 2048) })),
};

const LISTS = ["PolicyArns", "Tags", "TransitiveTagKeys", "ProvidedContexts"];

/** Throws AWS's `ValidationError`, or `NotImplemented` for a parameter that has no check. */
export function readInput<T>(given: Record<string, unknown>, checks: Readonly<Record<keyof T, Check>>): T {
  // An empty list is sent as its bare name.
  const isSet = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !(value === "" && LISTS.includes(name));
  const input = Object.fromEntries(Object.entries(given).filter(isSet));
  const unknown = Object.keys(input).find((name) => !Object.hasOwn(checks, name));
  if (unknown !== undefined)
    throw new ServiceError("NotImplemented", 501, `Bento does not support the parameter ${unknown}.`);
  const problems = Object.entries<Check>(checks).flatMap(([name, check]) => {
    const value = input[name];
    const constraint = check(value);
    const isShown = typeof value !== "object" && name !== "WebIdentityToken";
    const shown = value === undefined ? "null " : isShown ? `'${value}' ` : "";
    const member = name.replace(/^./, (first) => first.toLowerCase());
    return constraint
      ? `Value ${shown}at '${member}' failed to satisfy constraint: Member ${constraint}`
      : [];
  });
  if (problems.length === 0) return input as T;
  const count = `${problems.length} validation error${problems.length > 1 ? "s" : ""}`;
  throw validationError(`${count} detected: ${problems.join("; ")}`);
}
