import type { Metadata, MetadataValue } from "../api/indexes.js";
import { isJsonObject } from "../service/rest-json.js";
import { quote } from "./errors.js";
import type { IndexMode, IndexRules } from "./state.js";

export const MAX_METADATA_KEYS = 50;
const MAX_STRING_BYTES = 2048;
export const METADATA_LIMITS: Record<IndexMode, { filterable: number; total: number }> = {
  CLASSIC: { filterable: 2048, total: 40_960 },
  ENHANCED: { filterable: 40_960, total: 102_400 },
};
const OBJECT_BYTES = 4;

type MetadataRules = Pick<IndexRules, "nonFilterable" | "mode">;

/** Why AWS would reject something, in its words and in plain ones. */
export interface Problem {
  reason: string;
  hint: string;
}

/** What one key adds to the size of its metadata. AWS counts its own encoding, not the JSON. */
export function entrySize(key: string, value: MetadataValue): number {
  return 8 + Buffer.byteLength(key) + valueSize(value);
}

function valueSize(value: MetadataValue): number {
  if (typeof value === "string") return Buffer.byteLength(value);
  if (typeof value === "number") return 4;
  if (typeof value === "boolean") return 0;
  let size = 0;
  for (const element of value) size += 4 + valueSize(element);
  return size;
}

export function metadataSize(metadata: Metadata, leftOut: readonly string[] = []): number {
  let size = OBJECT_BYTES;
  for (const [key, value] of Object.entries(metadata))
    if (!leftOut.includes(key)) size += entrySize(key, value);
  return size;
}

export function findMetadataProblem(metadata: unknown, rules: MetadataRules): Problem | undefined {
  if (!isJsonObject(metadata)) {
    const hint = `The metadata is ${quote(metadata)}. Pass an object itself, such as { "genre": "drama" }, and not its JSON.`;
    return { reason: "Metadata must be a JSON object", hint };
  }
  const keys = Object.keys(metadata);
  for (const key of keys) {
    const problem = findTypeProblem(key, metadata[key]);
    if (problem) return problem;
  }
  if (keys.length > MAX_METADATA_KEYS) {
    return {
      reason: `Metadata object must have at most ${MAX_METADATA_KEYS} keys`,
      hint: `It has ${keys.length} keys, ${keys.length - MAX_METADATA_KEYS} too many. Drop some, or join those that are never filtered on into one JSON string.`,
    };
  }
  return findSizeProblem(metadata as Metadata, rules);
}

export function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function findTypeProblem(key: string, value: unknown): Problem | undefined {
  if (isScalar(value)) return undefined;
  const is = (): string => `The metadata key ${quote(key)} is ${quote(value)}.`;
  if (!Array.isArray(value)) {
    const fix = isJsonObject(value)
      ? "Metadata cannot nest: flatten it, or store it as a JSON string."
      : "Leave the key out, or give it a string, a finite number or a boolean.";
    return {
      reason: "Metadata values must be strings, numbers, booleans, or arrays",
      hint: `${is()} ${fix}`,
    };
  }
  if (value.length === 0) {
    return {
      reason: "Empty arrays are not allowed in metadata",
      hint: `${is()} Leave the key out when its list is empty.`,
    };
  }
  const elements = Array.from(value);
  if (elements.every((each) => typeof each === "string") || elements.every(Number.isFinite)) return undefined;
  return {
    reason: "Metadata array values must be strings or numbers",
    hint: `${is()} An array takes only strings or only numbers.`,
  };
}

function findSizeProblem(metadata: Metadata, rules: MetadataRules): Problem | undefined {
  const total = metadataSize(metadata);
  if (total <= MAX_STRING_BYTES) return undefined;
  const ofFilterable = findFilterableProblem(metadata, rules);
  const limit = METADATA_LIMITS[rules.mode].total;
  if (ofFilterable || total <= limit) return ofFilterable;
  const [key, size] = largestEntry(metadata, []);
  return {
    reason: `Metadata object must have at most ${limit} bytes`,
    hint: `The metadata takes ${total} bytes, ${total - limit} over the limit. Its largest key is ${quote(key)}, with ${size}. Shorten that, or keep the text in an S3 object and store its key.`,
  };
}

/** What is too large among the filterable keys, with the key that most needs to be non-filterable. */
export function findFilterableProblem(
  metadata: Metadata,
  { nonFilterable, mode }: MetadataRules,
): (Problem & { key: string }) | undefined {
  const size = metadataSize(metadata, nonFilterable);
  if (size <= MAX_STRING_BYTES) return undefined;
  const fix = "Shorten that, or list it in nonFilterableMetadataKeys when the index is created.";
  const problem = (key: string, limit: number, cause: string): Problem & { key: string } => ({
    key,
    reason: `Filterable metadata must have at most ${limit} bytes`,
    hint: `${cause} ${fix}`,
  });
  for (const [key, value] of mode === "ENHANCED" ? Object.entries(metadata) : []) {
    const bytes = nonFilterable.includes(key) ? 0 : longestString(value);
    if (bytes <= MAX_STRING_BYTES) continue;
    const cause = `The filterable key ${quote(key)} has a string of ${bytes} bytes, ${bytes - MAX_STRING_BYTES} over the limit for one string.`;
    return problem(key, MAX_STRING_BYTES, cause);
  }
  const limit = METADATA_LIMITS[mode].filterable;
  if (size <= limit) return undefined;
  const [key, largest] = largestEntry(metadata, nonFilterable);
  const cause = `The filterable metadata takes ${size} bytes, ${size - limit} over the limit. Its largest key is ${quote(key)}, with ${largest}.`;
  return problem(key, limit, cause);
}

function longestString(value: MetadataValue): number {
  if (!Array.isArray(value)) return typeof value === "string" ? Buffer.byteLength(value) : 0;
  return value.reduce<number>((longest, element) => Math.max(longest, longestString(element)), 0);
}

function largestEntry(metadata: Metadata, leftOut: readonly string[]): [key: string, size: number] {
  return Object.entries(metadata)
    .filter(([key]) => !leftOut.includes(key))
    .map(([key, value]): [string, number] => [key, entrySize(key, value)])
    .reduce((largest, entry) => (entry[1] > largest[1] ? entry : largest));
}
