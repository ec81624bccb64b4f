import type { Metadata } from "../api/indexes.js";
import { isJsonObject } from "../service/rest-json.js";
import type { ServiceError } from "../service/service-error.js";
import { didYouMean } from "../support/suggest.js";
import { invalid, quote } from "./errors.js";
import { OPERATORS, type Operator } from "./filter-operators.js";
import { isScalar } from "./metadata.js";
import type { IndexRecord } from "./state.js";

export type MetadataTest = (metadata: Metadata) => boolean;

const MAX_CONDITIONS = 100;

/** What is learnt of a filter while it is compiled. */
interface Usage {
  fields: Set<string>;
  operators: Set<string>;
  conditions: number;
}

export function compileFilter(
  filter: unknown,
  index: Pick<IndexRecord, "nonFilterable" | "mode">,
): MetadataTest {
  const usage: Usage = { fields: new Set(), operators: new Set(), conditions: 0 };
  const test = compile(filter, usage);
  const hidden = index.nonFilterable.find((key) => usage.fields.has(key));
  if (hidden !== undefined) {
    throw invalid(
      "Invalid use of non-filterable metadata in filter",
      `The key ${quote(hidden)} is one of the index's nonFilterableMetadataKeys, which are fixed when it is created. Filter on another key.`,
      { path: "filter" },
    );
  }
  if (index.mode === "CLASSIC" && usage.operators.has("$startsWith")) {
    throw invalidFilter(
      "$startsWith needs the ENHANCED mode, and this query is CLASSIC. Call UpdateIndexMode first.",
    );
  }
  if (index.mode === "ENHANCED" && usage.conditions > MAX_CONDITIONS) {
    throw invalidFilter(
      `The filter has ${usage.conditions} conditions, counting each value of $in and $nin, and the limit is ${MAX_CONDITIONS}. Split it over several queries.`,
    );
  }
  return test;
}

function invalidFilter(hint: string): ServiceError {
  return invalid("Invalid filter", hint, { path: "filter" });
}

function compile(filter: unknown, usage: Usage): MetadataTest {
  if (!isJsonObject(filter)) {
    throw invalidFilter(`A filter is an object, such as {"genre":"drama"}, and this is ${quote(filter)}.`);
  }
  const entries = Object.entries(filter);
  const [entry] = entries;
  if (!entry) {
    throw invalidFilter(
      "A filter cannot be {}, which is also what is sent when its values are undefined. Leave it out to match everything.",
    );
  }
  if (entries.length > 1) {
    throw invalidFilter(
      `A filter has exactly one key: there is no implicit AND. Send ${quote(withAnd(filter), 1500)}`,
    );
  }
  const [key, value] = entry;
  if (key === "$and" || key === "$or") return compileBranches(key, value, usage);
  if (key.startsWith("$")) {
    const fix = OPERATORS.has(key)
      ? `Put it under a field: {"field":${quote(filter)}}.`
      : "Only $and and $or join filters.";
    throw invalidFilter(`${quote(key)} cannot stand in the place of a field. ${fix}`);
  }
  return compileField(key, value, usage);
}

/** The filter with every implicit AND written out. */
function withAnd(filter: unknown): unknown {
  if (!isJsonObject(filter)) return filter;
  const parts = Object.entries(filter).map(([key, value]) => ({
    [key]: (key === "$and" || key === "$or") && Array.isArray(value) ? value.map(withAnd) : value,
  }));
  return parts.length > 1 ? { $and: parts } : (parts[0] ?? filter);
}

function compileBranches(joiner: "$and" | "$or", branches: unknown, usage: Usage): MetadataTest {
  if (!Array.isArray(branches) || branches.length === 0) {
    throw invalidFilter(`${joiner} takes an array of one or more filters, and has ${quote(branches)}.`);
  }
  return join(
    joiner,
    Array.from(branches, (branch) => compile(branch, usage)),
  );
}

function join(joiner: "$and" | "$or", tests: MetadataTest[]): MetadataTest {
  if (tests.length === 1) return tests[0] as MetadataTest;
  return joiner === "$and"
    ? (metadata) => tests.every((test) => test(metadata))
    : (metadata) => tests.some((test) => test(metadata));
}

function compileField(field: string, condition: unknown, usage: Usage): MetadataTest {
  usage.fields.add(field);
  const operations = isJsonObject(condition) ? Object.entries(condition) : [["$eq", condition] as const];
  if (operations.length === 0) {
    throw invalidFilter(
      `The condition on ${quote(field)} is {}. Give it a value or an operator, such as {"$eq":1}.`,
    );
  }
  const tests = operations.map(([name, operand]): MetadataTest => {
    const holds = operatorFor(field, name, operand).compile(operand as never);
    usage.operators.add(name);
    usage.conditions += Array.isArray(operand) ? operand.length : 1;
    // The slower check is for a field such as "constructor", which every object seems to have.
    if (field in {}) return (metadata) => holds(Object.hasOwn(metadata, field) ? metadata[field] : undefined);
    return (metadata) => holds(metadata[field]);
  });
  return join("$and", tests);
}

function operatorFor(field: string, name: string, operand: unknown): Operator {
  const operator = OPERATORS.get(name);
  if (!operator) {
    const known = [...OPERATORS.keys()];
    throw invalidFilter(
      `${quote(name)}, under ${quote(field)}, is not an operator.${didYouMean(name, known)} The operators are ${known.join(", ")}.`,
    );
  }
  if (operator.accepts(operand)) return operator;
  const isList = Array.isArray(operand) && operand.length > 0 && operand.every(isScalar);
  const advice =
    name === "$eq" && isList
      ? ` To match any of them, send ${quote({ [field]: { $in: operand } }, 600)}`
      : "";
  throw invalidFilter(
    `${name} on ${quote(field)} has ${quote(operand)}, and takes ${operator.takes}.${advice}`,
  );
}
