import { types } from "node:util";
import { didYouMean } from "../../support/suggest.js";
import { type Shape, text } from "./shape.js";

/** A document that does not fit its shape. The message starts with the path of the member at fault. */
export class ShapeError extends Error {}

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?$/;

/**
 * A checked copy of `value` as plain data. XML gives every scalar as text and YAML guesses at
 * types, so a scalar is taken in either form. Dates become ISO text.
 */
export function conform<T>(shape: Shape, value: unknown, path: string): T {
  return convert(shape, value, path) as T;
}

/** The same for a map from any names to text, such as tags. */
export function conformTextMap(value: unknown, path: string): Record<string, string> {
  if (typeof value !== "object" || value === null || Symbol.iterator in value) {
    throw new ShapeError(`${path} must be a plain object, such as { owner: "fox" }.`);
  }
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, conform(text, item, `${path}.${name}`)]),
  );
}

function convert(shape: Shape, value: unknown, path: string): unknown {
  const wrong = (expected: string): never => {
    throw new ShapeError(`${path} must be ${expected}, not ${describe(value)}.`);
  };
  const scalar = ["string", "number", "boolean"].includes(typeof value) ? String(value) : undefined;
  const token = scalar?.trim() ?? "";
  switch (shape.kind) {
    case "text":
      if (!shape.values) return scalar ?? wrong("text");
      return shape.values.includes(token) ? token : wrong(`one of ${shape.values.join(", ")}`);
    case "integer":
      return /^-?\d{1,15}$/.test(token) ? Number(token) : wrong("a whole number");
    case "boolean":
      return /^(true|false)$/i.test(token) ? token.toLowerCase() === "true" : wrong("true or false");
    case "date": {
      const time = types.isDate(value) ? value.getTime() : Date.parse(ISO_DATE.test(token) ? token : "");
      return Number.isNaN(time) ? wrong("a date such as 2030-01-01") : new Date(time).toISOString();
    }
    case "list":
      if (!Array.isArray(value)) return wrong("a list");
      if (value.length === 0 && shape.required && !shape.wrapped) throw new ShapeError(`${path} is empty.`);
      return value.map((item, place) => convert(shape.item, item, `${path}[${place}]`));
    case "struct":
      if (typeof value !== "object" || value === null || Array.isArray(value)) return wrong("an object");
      return convertMembers(shape, value as Record<string, unknown>, path);
  }
}

function convertMembers(
  { members, atMostOne }: Shape & { kind: "struct" },
  given: Record<string, unknown>,
  path: string,
): object {
  const names = Object.keys(members);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = didYouMean(unknown, names) || ` Its members are: ${names.join(", ") || "none"}.`;
    throw new ShapeError(`${path} has no member "${unknown}".${known}`);
  }
  const result: Record<string, unknown> = {};
  for (const [name, member] of Object.entries(members)) {
    if (given[name] !== undefined) result[name] = convert(member, given[name], `${path}.${name}`);
    else if (member.required) throw new ShapeError(`${path} needs ${name}.`);
  }
  const present = Object.keys(result);
  if (atMostOne && present.length > 1) {
    const fix = names.includes("And") ? " Put them under And." : "";
    throw new ShapeError(`${path} takes only one of ${present.join(" and ")}.${fix}`);
  }
  return result;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" ? `"${value.slice(0, 100)}"` : String(value);
}
