import { BentoError } from "../../../api/bento-error.js";
import { isPromise } from "../compare/kinds.js";
import { show } from "../print/values.js";
import { wrongSubject } from "../subjects.js";

/** One of a search's results. */
export interface Ranked {
  key: string;
  /** Its distance or score, if the search gave one. */
  measure?: { name: "distance" | "score"; value: number };
}

type Fields = Record<string, unknown>;

/** The results in whatever a search returned, or nothing if it is no ranking. */
export function resultsIn(value: unknown): unknown[] | undefined {
  const results = Array.isArray(value) ? value : (value as Fields | null | undefined)?.vectors;
  return Array.isArray(results) ? results : undefined;
}

export function requireRanking(matcher: string, subject: unknown): Ranked[] {
  const results = resultsIn(subject);
  if (results) return readRanking(matcher, results);
  throw wrongSubject(matcher, "a search's results, as an array or a QueryVectors reply", subject);
}

/** Reads keys, objects with a key or an id, and LangChain's documents with or without scores. */
export function readRanking(matcher: string, results: unknown[]): Ranked[] {
  return Array.from(results, (result, i) => {
    const [item, score] = Array.isArray(result) && typeof result[1] === "number" ? result : [result];
    const key = keyOf(item);
    if (key !== undefined) return { key, measure: measureOf(item, score) };
    const next = isPromise(item)
      ? "Await it first."
      : "Give each result a key or an id, or map the results to their keys.";
    throw new BentoError(`${matcher}() found no key in result ${i + 1}: ${show(item)}. ${next}`);
  });
}

function keyOf(item: unknown): string | undefined {
  const fields = (item ?? {}) as Fields;
  // Older LangChain stores leave a document's id in its metadata.
  const metadata = (fields.metadata ?? {}) as Fields;
  const key = [item, fields.key, fields.id, metadata.key, metadata.id].find(
    (candidate) => typeof candidate === "string" || typeof candidate === "number",
  );
  return key === undefined ? undefined : String(key);
}

function measureOf(item: Fields, pairedScore: unknown): Ranked["measure"] {
  if (typeof item.distance === "number") return { name: "distance", value: item.distance };
  const score = pairedScore ?? item.score;
  return typeof score === "number" ? { name: "score", value: score } : undefined;
}
