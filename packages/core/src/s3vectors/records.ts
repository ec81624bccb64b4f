import type { DenseVector, Metadata, SparseVector } from "../api/indexes.js";
import type { Row } from "../search/row.js";
import { readSparse } from "../search/sparse.js";
import { invalid, quote } from "./errors.js";
import { findMetadataProblem, type Problem } from "./metadata.js";
import {
  document,
  floats,
  integer,
  list,
  readInput,
  required,
  type Shape,
  structure,
  text,
} from "./shapes.js";
import type { IndexRules } from "./state.js";

const MAX_KEY_BYTES = 1024;

export const keyShape: Shape = text([1, 1024]);
export const topKShape: Shape = integer(1, 10_000, false);
export const vectorDataShape: Shape = structure({ float32: required(floats) });

/** The model counts a key's characters, and the service then counts its bytes. */
export function checkKeyBytes(key: string): void {
  const bytes = Buffer.byteLength(key);
  if (bytes <= MAX_KEY_BYTES) return;
  throw invalid(
    "Record key length exceeds the maximum allowed",
    `The key ${quote(key, 60)} takes ${bytes} bytes in UTF-8, ${bytes - MAX_KEY_BYTES} over the limit. Shorten it, or use a hash of it.`,
  );
}

/** The checks of GetVectors and DeleteVectors, for the handle, which takes any number of keys. */
export function readKeys(given: unknown): string[] {
  const keys = readInput<string[]>(list(keyShape), given, "/keys");
  keys.forEach(checkKeyBytes);
  return keys;
}

export function checkDistinct(keys: readonly string[]): void {
  const places = new Map<string, number>();
  keys.forEach((key, place) => {
    if (places.has(key)) {
      const hint = `The key ${quote(key)} is at positions ${places.get(key)} and ${place}. Send each key once.`;
      throw invalid("Request must not contain duplicate keys", hint);
    }
    places.set(key, place);
  });
}

/** Checks a record whose members have passed their shapes. `place` is its position in the request. */
export function checkRow(rules: IndexRules, row: Row, place: number): void {
  checkKeyBytes(row.key);
  const ofVector = findVectorProblem(rules, row.vector);
  const problem = ofVector ?? findMetadataProblem(row.metadata, rules);
  if (!problem) return;
  const path = ofVector ? `vectors[${place}]` : `vectors[${place}].metadata`;
  throw invalid(`Invalid record for key '${row.key}': ${problem.reason}`, problem.hint, {
    path,
    message: problem.reason,
  });
}

/** Puts a record from the handle or a fixture through every check of PutVectors. */
export function checkRecord(
  rules: IndexRules,
  record: { key: string; vector: DenseVector; metadata?: Metadata; sparse?: SparseVector },
  place = 0,
): Row {
  const at = `/vectors/${place}`;
  const row: Row = {
    key: readInput(keyShape, record.key, `${at}/key`),
    vector: readVector(record.vector, `${at}/data/float32`),
    metadata: readInput(document, record.metadata ?? {}, `${at}/metadata`),
    sparse: record.sparse === undefined ? undefined : readSparse(record.sparse),
  };
  checkRow(rules, row, place);
  return row;
}

/** Away from the wire, a typed array is as good as an array. */
export function readVector(vector: DenseVector, path: string): Float32Array {
  if (vector instanceof Float32Array) return vector;
  return readInput(floats, ArrayBuffer.isView(vector) ? Array.from(vector) : vector, path);
}

export function checkQueryVector(rules: { dimension: number; metric: string }, vector: Float32Array): void {
  const problem = findVectorProblem(rules, vector);
  if (!problem) return;
  throw invalid("Query vector contains invalid values or is invalid for this index", problem.hint, {
    path: "vector",
    message: `Invalid input: ${problem.reason}`,
  });
}

function findVectorProblem(
  { dimension, metric }: { dimension: number; metric: string },
  vector: Float32Array,
): Problem | undefined {
  if (vector.length !== dimension) {
    return {
      reason: `vector must have length ${dimension}, but has length ${vector.length}`,
      hint: `The index has dimension ${dimension}, and the vector has ${vector.length}. Give the index and the embedding model the same dimension.`,
    };
  }
  let squares = 0;
  for (let i = 0; i < dimension; i++) squares += (vector[i] as number) * (vector[i] as number);
  if (!Number.isFinite(squares)) {
    const place = vector.findIndex((component) => !Number.isFinite(component));
    return {
      reason: "vector contains NaNs or Infs",
      hint: `Component ${place} is ${vector[place]} as a float32, which holds only finite numbers up to about 3.4e38.`,
    };
  }
  if (squares > 0 || metric !== "cosine") return undefined;
  return {
    reason: "cosine distance does not support vectors with zero norm",
    hint: "Every component is 0 as a float32, so the vector has no direction. Give it a non-zero component, or use a euclidean index.",
  };
}
