import type { IndexRecord } from "@bento/core/internal";
import { type Content, href, html } from "../html.js";
import { project } from "../project.js";
import { brief } from "../widgets.js";

const MAX_POINTS = 1000;
const COLOURS = 8;
const BANDS = 5;
const [WIDTH, HEIGHT, MARGIN] = [900, 300, 18];

type Row = NonNullable<ReturnType<IndexRecord["vectors"]["get"]>>;

interface Colouring {
  legend: { label: string; style: string }[];
  styleOf(value: unknown): string;
}

/**
 * The vectors in two dimensions, coloured by `wanted` or by the field that groups them best. `found` are
 * circled, and `query` is a cross.
 */
export function vectorMap(
  name: string,
  index: IndexRecord,
  wanted: string,
  found: ReadonlySet<string>,
  query?: Float32Array,
): { fields: string[]; field: string; figure: Content } {
  const rows = sample(index, found);
  const fields = [...new Set(rows.flatMap(({ metadata }) => Object.keys(metadata)))];
  const valuesOf = (field: string): unknown[] =>
    rows.map(({ metadata }) => (Object.hasOwn(metadata, field) ? [metadata[field]].flat()[0] : undefined));
  const groups = (field: string): number => new Set(valuesOf(field)).size;
  const field = fields.includes(wanted)
    ? wanted
    : (fields.filter((each) => groups(each) > 1).sort((a, b) => groups(a) - groups(b))[0] ?? fields[0] ?? "");
  if (rows.length < (query ? 1 : 2)) return { fields, field, figure: undefined };

  const values = valuesOf(field);
  const { legend, styleOf } = colouring(values.filter((value) => value !== undefined));
  const places = project(
    [...rows.map(({ vector }) => vector), ...(query ? [query] : [])],
    index.metric === "cosine",
  );
  const xs = fitted(
    places.map(([x]) => x),
    WIDTH,
  );
  const ys = fitted(
    places.map(([, y]) => y),
    HEIGHT,
  );
  const points = rows.map(({ key }, i) => {
    const hit = found.has(key);
    const style = `${styleOf(values[i])} ${hit ? "hit" : found.size > 0 ? "dim" : ""}`;
    // The table under the map gives the keyboard the same links.
    return html`<a href="${href("vector", { index: name, key })}" tabindex="-1"><circle class="${style}" cx="${xs[i]}" cy="${ys[i]}" r="${hit ? 7 : 5}"><title>${key}: ${brief(values[i])}</title></circle></a>`;
  });
  const cross =
    query &&
    html`<path class="query" d="M${xs.at(-1)} ${ys.at(-1)}m-9 -9l18 18m0 -18l-18 18"><title>The query</title></path>`;
  const figure = html`<figure class="card map">
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="A map of the vectors, coloured by ${field}">${points}${cross}</svg>
    <figcaption>
      <ul>${legend.map(({ label, style }) => html`<li><span class="swatch ${style}"></span>${label}</li>`)}${query && html`<li><strong>✕ the query</strong></li>`}</ul>
      <p class="muted">${rows.length < index.vectors.size && `${rows.length} of the vectors. `}The two directions in which they differ most.</p>
    </figcaption>
  </figure>`;
  return { fields, field, figure };
}

function sample({ vectors }: IndexRecord, found: ReadonlySet<string>): Row[] {
  const step = Math.ceil(vectors.size / MAX_POINTS);
  const keys = Array.from(vectors.heads(), ({ key }) => key).filter(
    (key, i) => i % step === 0 && !found.has(key),
  );
  // Last, so that they are drawn on top.
  return [...keys, ...found].flatMap((key) => vectors.get(key) ?? []);
}

function fitted(values: number[], size: number): string[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return values.map((value) =>
    (MARGIN + (high - low > 1e-9 ? (value - low) / (high - low) : 0.5) * (size - 2 * MARGIN)).toFixed(1),
  );
}

function colouring(values: unknown[]): Colouring {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  if (counts.size > COLOURS && values.every((value) => typeof value === "number")) return bands(values);
  const commonest = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, COLOURS)
    .map(([value]) => value);
  const legend = commonest.map((value, i) => ({ label: brief(value), style: `c${i}` }));
  if (counts.size > COLOURS) legend.push({ label: "other", style: "other" });
  return {
    legend,
    styleOf: (value) => (commonest.includes(value) ? `c${commonest.indexOf(value)}` : "other"),
  };
}

/** Ranges that hold about as many values each. */
function bands(values: number[]): Colouring {
  const sorted = values.toSorted((a, b) => a - b);
  const starts = [
    ...new Set(
      Array.from({ length: BANDS }, (_, i) => sorted[Math.floor((i * sorted.length) / BANDS)] as number),
    ),
  ];
  return {
    legend: starts.map((start, i) => ({ label: `from ${start}`, style: `b${i}` })),
    styleOf: (value) =>
      typeof value === "number" ? `b${starts.findLastIndex((start) => start <= value)}` : "other",
  };
}
