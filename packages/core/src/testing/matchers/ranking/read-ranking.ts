import { bentoError } from "../../../api/bento-error.js";
import { isPromise } from "../compare/kinds.js";
import { matches } from "../compare/matches.js";
import { show } from "../print/values.js";
import { wrongSubject } from "../subjects.js";
import { cutOffTies } from "./cut-off.js";

/** One of a search's results. */
export interface Ranked {
  key: string;
  /** The document that it is a chunk of: its key without `#0`, and its metadata's `source`. */
  documents: string[];
  /** Its distance or score, if the search gave one. */
  measure?: { name: "distance" | "score"; value: number };
}

export interface Ranking {
  /** Those that the search returned, and then any that tie with the last but were cut off by `topK`. */
  results: Ranked[];
  returned: number;
}

type Fields = Record<string, unknown>;

/** The results in whatever a search returned, or nothing if it is no ranking. */
export function resultsIn(value: unknown): unknown[] | undefined {
  const results = Array.isArray(value) ? value : (value as Fields | null | undefined)?.vectors;
  return Array.isArray(results) ? results : undefined;
}

export function requireRanking(matcher: string, subject: unknown): Ranking {
  const results = resultsIn(subject);
  if (results) return readRanking(matcher, results);
  throw wrongSubject(matcher, "a search's results, as an array or a QueryVectors reply", subject);
}

export function readRanking(matcher: string, given: unknown[]): Ranking {
  const results = readResults(matcher, given);
  const cutOff = cutOffTies(given, results, (longer) => readResults(matcher, longer));
  return { results: [...results, ...cutOff], returned: results.length };
}

/** The keys that a result matches, its own first. */
export function namesOf({ key, documents }: Ranked): string[] {
  return [key, ...documents];
}

/** A document's name matches each of its chunks. */
export function isHit(result: Ranked | undefined, key: unknown): boolean {
  return result !== undefined && (matches(result.key, key) || result.documents.includes(key as string));
}

/** Reads keys, objects with a key or an id, and LangChain's documents with or without scores. */
function readResults(matcher: string, results: unknown[]): Ranked[] {
  return Array.from(results, (result, i) => {
    const [item, score] = Array.isArray(result) && typeof result[1] === "number" ? result : [result];
    const key = keyOf(item);
    if (key !== undefined) return { key, documents: documentsOf(key, item), measure: measureOf(item, score) };
    const next = isPromise(item)
      ? "Await it first."
      : "Give each result a key or an id, or map the results to their keys.";
    throw bentoError("BadArgument", `${matcher}() found no key in result ${i + 1}: ${show(item)}. ${next}`);
  });
}

function keyOf(item: unknown): string | undefined {
  const fields = (item ?? {}) as Fields;
  // Older LangChain stores leave a document's id in its metadata.
  const metadata = (fields.metadata ?? {}) as Fields;
  const key = [item, fields.key, fields.id, metadata.key, metadata.id, metadata.source].find(
    (candidate) => typeof candidate === "string" || typeof candidate === "number",
  );
  return key === undefined ? undefined : String(key);
}

function documentsOf(key: string, item: Fields): string[] {
  const source = (item.metadata as Fields | null | undefined)?.source;
  return [/^(.+)#\d+$/s.exec(key)?.[1], source].filter((name) => typeof name === "string");
}

function measureOf(item: Fields, pairedScore: unknown): Ranked["measure"] {
  if (typeof item.distance === "number") return { name: "distance", value: item.distance };
  const score = pairedScore ?? item.score;
  return typeof score === "number" ? { name: "score", value: score } : undefined;
}
