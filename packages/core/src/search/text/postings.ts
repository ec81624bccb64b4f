import type { Metadata } from "../../api/indexes.js";
import type { TextAnalyzer } from "../../api/text-search.js";
import { stillWorking } from "../../support/still-working.js";
import type { Entry } from "../row.js";
import type { Segment } from "../segments.js";
import { termsOf } from "./analyzers.js";

export interface TextField {
  readonly metadataKey: string;
  readonly analyzer: TextAnalyzer;
}

/** The inverted index of one field in one segment, dead rows included. */
export interface Postings {
  /** How many terms each row has. */
  readonly lengths: Uint32Array;
  /** For each term: a row, how often it has the term, the next row, and so on. */
  readonly rowsByTerm: ReadonlyMap<string, readonly number[]>;
}

/** Forks share a segment's entries, so each text is analyzed once however many tests search it. */
const built = new WeakMap<readonly Entry[], Map<string, Postings>>();

/** Built on first use: a write, a fork and an index that nobody searches pay nothing. */
export function postingsOf({ entries }: Segment, field: TextField): Postings {
  const byField = built.get(entries) ?? new Map<string, Postings>();
  built.set(entries, byField);
  const id = `${field.analyzer}:${field.metadataKey}`;
  const postings = byField.get(id) ?? build(entries, field);
  byField.set(id, postings);
  return postings;
}

function build(entries: readonly Entry[], { metadataKey, analyzer }: TextField): Postings {
  const lengths = new Uint32Array(entries.length);
  const rowsByTerm = new Map<string, number[]>();
  entries.forEach(({ metadata }, row) => {
    stillWorking();
    const terms = termsOf(analyzer, textOf(metadata, metadataKey));
    lengths[row] = terms.length;
    for (const term of terms) {
      const rows = rowsByTerm.get(term);
      if (!rows) rowsByTerm.set(term, [row, 1]);
      else if (rows[rows.length - 2] === row) (rows[rows.length - 1] as number)++;
      else rows.push(row, 1);
    }
  });
  return { lengths, rowsByTerm };
}

/** Only strings and lists of strings are searchable. */
function textOf(metadata: Metadata, key: string): string {
  const value = metadata[key];
  if (typeof value === "string") return value;
  return Array.isArray(value) && typeof value[0] === "string" ? value.join("\n") : "";
}
