import { isDeeperThan, isJsonObject, serializationError } from "../service/rest-json.js";
import type { ServiceError } from "../service/service-error.js";
import { invalid, quote } from "./errors.js";

/** Reads one member of the service's model. It throws for the wrong JSON type, and notes broken constraints. */
export type Shape = ((value: unknown, path: string, broken: ServiceError[]) => unknown) & { required?: true };

const MUST = "failed to satisfy constraint: Member must";
const MAX_DOCUMENT_DEPTH = 256;

/** The input without its null and unknown members. AWS reads the whole of it before it reports a constraint. */
export function readInput<T>(shape: Shape, input: unknown, path = ""): T {
  const broken: ServiceError[] = [];
  const read = shape(input, path, broken);
  if (broken[0]) throw broken[0];
  return read as T;
}

function note(broken: ServiceError[], path: string, clause: string, hint: string): void {
  if (broken.length > 0) return;
  broken.push(invalid(`1 validation error detected. ${clause}`, hint, { path, message: clause }));
}

function wrongType(path: string, expected: string, value: unknown): ServiceError {
  return serializationError(`${path || "The input"} must be ${expected}, and is ${quote(value)}.`);
}

function checkLength(
  length: number,
  [min, max]: Bounds,
  unit: string,
  path: string,
  broken: ServiceError[],
): void {
  if (length >= min && length <= max) return;
  const clause = `Value with length ${length} at '${path}' ${MUST} have length between ${min} and ${max}, inclusive`;
  const batches = unit === "items" && length > max ? ` Send at most ${max} in a request.` : "";
  note(broken, path, clause, `${path} has ${length} ${unit}, and takes ${min} to ${max}.${batches}`);
}

function checkWellFormed(value: string, path: string): void {
  if (value.isWellFormed()) return;
  throw serializationError(
    `${path} holds half of a surrogate pair, as text does when slice() cuts through an emoji. Cut by code points, or call toWellFormed().`,
  );
}

type Bounds = [min: number, max: number];

export function required(shape: Shape): Shape {
  return Object.assign<Shape, { required: true }>((...read) => shape(...read), { required: true });
}

export function text(bounds?: Bounds, pattern?: { test: RegExp; shown: string; hint: string }): Shape {
  return (value, path, broken) => {
    if (typeof value !== "string") throw wrongType(path, "a string", value);
    checkWellFormed(value, path);
    const pairs = value.match(/[\ud800-\udbff]/g)?.length ?? 0;
    if (bounds) checkLength(value.length - pairs, bounds, "characters", path, broken);
    if (pattern && broken.length === 0 && !pattern.test.test(value)) {
      const clause = `Value at '${path}' ${MUST} satisfy regular expression pattern: ${pattern.shown}`;
      note(broken, path, clause, `${path} has ${quote(value, 300)}. ${pattern.hint}`);
    }
    return value;
  };
}

/** `modelHasMax` is false where the service's model declares only the least value, and words its clause so. */
export function integer(min: number, max: number, modelHasMax = true): Shape {
  return (value, path, broken) => {
    if (typeof value !== "number" || !Number.isInteger(value)) throw wrongType(path, "a whole number", value);
    if (value < min || value > max) {
      const range =
        value < min && !modelHasMax
          ? `greater than or equal to ${min}`
          : `between ${min} and ${max}, inclusive`;
      const clause = `Value at '${path}' ${MUST} be ${range}`;
      note(broken, path, clause, `${path} is ${value}, and takes ${min} to ${max}.`);
    }
    return value;
  };
}

export function oneOf(...values: string[]): Shape {
  return (value, path, broken) => {
    if (typeof value !== "string") throw wrongType(path, "a string", value);
    if (!values.includes(value)) {
      const clause = `Value at '${path}' ${MUST} satisfy enum value set: [${values.join(", ")}]`;
      note(broken, path, clause, `${path} is ${quote(value)}, and takes ${values.join(" or ")}.`);
    }
    return value;
  };
}

export const flag: Shape = (value, path) => {
  if (typeof value !== "boolean") throw wrongType(path, "true or false", value);
  return value;
};

export function list(item: Shape, bounds?: Bounds): Shape {
  return (value, path, broken) => {
    if (!Array.isArray(value)) throw wrongType(path, "an array", value);
    if (bounds) checkLength(value.length, bounds, "items", path, broken);
    return Array.from(value, (each, place) => item(each, `${path}/${place}`, broken));
  };
}

export function map(key: Shape, member: Shape): Shape {
  return (value, path, broken) => {
    if (!isJsonObject(value)) throw wrongType(path, "an object", value);
    const read = ([name, each]: [string, unknown]): unknown[] => [
      key(name, path, broken),
      member(each, `${path}/${name}`, broken),
    ];
    return Object.fromEntries(Object.entries(value).map(read));
  };
}

export function structure(members: Record<string, Shape>): Shape {
  return (value, path, broken) => {
    if (!isJsonObject(value)) throw wrongType(path, "an object", value);
    const read: Record<string, unknown> = {};
    for (const [name, shape] of Object.entries(members)) {
      const at = `${path}/${name}`;
      if (value[name] !== undefined && value[name] !== null) read[name] = shape(value[name], at, broken);
      else if (shape.required) note(broken, at, `Value at '${at}' ${MUST} not be null`, `${at} is required.`);
    }
    return read;
  };
}

/** Any JSON, as metadata and filters are. */
export const document: Shape = (value, path) => {
  if (isDeeperThan(MAX_DOCUMENT_DEPTH, value)) {
    throw serializationError(`${path} refers to itself, or nests more than ${MAX_DOCUMENT_DEPTH} deep.`);
  }
  checkStrings(value, path);
  return value;
};

function checkStrings(value: unknown, path: string): void {
  if (typeof value === "string") checkWellFormed(value, path);
  else if (Array.isArray(value)) for (const each of value) checkStrings(each, path);
  else if (isJsonObject(value)) {
    for (const name of Object.keys(value)) {
      checkWellFormed(name, path);
      checkStrings(value[name], `${path}/${name}`);
    }
  }
}

const NON_FINITE: readonly unknown[] = ["NaN", "Infinity", "-Infinity"];

/** Reads into a Float32Array, since components are rounded first and checked afterwards. */
export const floats: Shape = (value, path) => {
  if (!Array.isArray(value)) {
    if (!isJsonObject(value) || !("0" in value)) throw wrongType(path, "an array of numbers", value);
    throw serializationError(
      `${path} is an object, which is how the SDK sends a Float32Array. Pass Array.from(vector).`,
    );
  }
  for (let i = 0; i < value.length; i++) {
    if (typeof value[i] === "number" || NON_FINITE.includes(value[i])) continue;
    throw wrongType(`${path}/${i}`, "a number", value[i]);
  }
  return new Float32Array(value);
};
