import { counted } from "@bento/core/internal";
import { type Content, type Html, href, html } from "../html.js";
import type { Visit } from "../visit.js";
import { badge, brief, changeMark, link, note, table, visible } from "../widgets.js";

const MAX_FIELDS = 8;

export interface VectorRow {
  key: string;
  rank?: number;
  distance?: number;
  /** Absent if the index no longer has it. */
  metadata?: Record<string, unknown>;
}

export function vectorTable(visit: Visit, index: string, rows: readonly VectorRow[], empty: string): Html {
  const all = [...new Set(rows.flatMap(({ metadata = {} }) => Object.keys(metadata)))];
  const fields = all.slice(0, MAX_FIELDS);
  const ranked = rows.some(({ distance }) => distance !== undefined);
  const cells = rows.map(({ key, rank, distance, metadata }): Content[] => [
    [
      rank !== undefined && html`<span class="muted">${rank}.</span> `,
      metadata
        ? [link(href("vector", { index, key }), visible(key)), changeMark(visit, `${index}/${key}`)]
        : html`${visible(key)} ${badge("no longer stored")}`,
    ],
    ...(ranked ? [distance?.toFixed(4)] : []),
    ...fields.map((field) => (metadata && Object.hasOwn(metadata, field) ? brief(metadata[field]) : "")),
  ]);
  const hidden = all.length - fields.length;
  return html`${table(["Key", ...(ranked ? ["Distance"] : []), ...fields], cells, empty)}
    ${hidden > 0 && note(`Each vector's own page has ${counted(hidden, "more field")}.`)}`;
}
