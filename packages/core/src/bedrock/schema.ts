import { isJsonObject } from "../service/rest-json.js";
import { malformed } from "./errors.js";

const MAX_PROBLEMS = 20;
const MAX_QUOTED = 100;

/** Lists a value's problems in the words of Bedrock's JSON Schema validator. `at` is its JSON pointer. */
export type Schema = (value: unknown, at: string) => string[];

/** `example` is a good body, for the hint. */
export function checkBody<T>(body: unknown, schema: Schema, example: object): T {
  const problems = schema(body, "#").slice(0, MAX_PROBLEMS);
  if (problems.length === 0) return body as T;
  throw malformed(problems, `This model takes a body such as ${JSON.stringify(example)}.`);
}

export function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  const fields = new Map(Object.entries({ ...required, ...optional }));
  return (value, at) => {
    if (!isJsonObject(value)) return wrongType("JSONObject", value, at);
    const missing = Object.keys(required).filter((name) => !Object.hasOwn(value, name));
    return [
      ...missing.map((name) => `${at}: required key [${name}] not found`),
      ...Object.entries(value).flatMap(
        ([name, member]) =>
          fields.get(name)?.(member, `${at}/${name}`) ??
          `${at}: extraneous key [${name.slice(0, MAX_QUOTED)}] is not permitted`,
      ),
    ];
  };
}

export function array(item: Schema, most = Infinity): Schema {
  return (value, at) => {
    if (!Array.isArray(value)) return wrongType("JSONArray", value, at);
    if (value.length === 0) return [`${at}: expected minimum item count: 1, found: 0`];
    if (value.length > most) return [`${at}: expected maximum item count: ${most}, found: ${value.length}`];
    return value.flatMap((member, i) => item(member, `${at}/${i}`));
  };
}

export function string(least: number, most = Infinity): Schema {
  return (value, at) => {
    if (typeof value !== "string") return wrongType("String", value, at);
    if (value.length < least) return [`${at}: expected minLength: ${least}, actual: ${value.length}`];
    if (value.length <= most) return [];
    // JSON Schema counts code points.
    const { length } = value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, " ");
    return length > most ? [`${at}: expected maxLength: ${most}, actual: ${length}`] : [];
  };
}

export function integer(least: number, most: number): Schema {
  return (value, at) => {
    if (typeof value !== "number" || !Number.isInteger(value)) return wrongType("Integer", value, at);
    if (value < least) return [`${at}: ${value} is not greater or equal to ${least}`];
    return value > most ? [`${at}: ${value} is not less or equal to ${most}`] : [];
  };
}

export const boolean: Schema = (value, at) =>
  typeof value === "boolean" ? [] : wrongType("Boolean", value, at);

export function oneOf(...allowed: (string | number)[]): Schema {
  return (value, at) => {
    if (allowed.includes(value as string)) return [];
    const text = typeof value === "string" ? value : JSON.stringify(value);
    return [`${at}: ${text.slice(0, MAX_QUOTED)} is not a valid enum value`];
  };
}

function wrongType(expected: string, value: unknown, at: string): string[] {
  return [`${at}: expected type: ${expected}, found: ${typeName(value)}`];
}

function typeName(value: unknown): string {
  if (value === null) return "Null";
  if (typeof value === "object") return Array.isArray(value) ? "JSONArray" : "JSONObject";
  if (typeof value === "number") return Number.isInteger(value) ? "Integer" : "BigDecimal";
  return typeof value === "string" ? "String" : "Boolean";
}
