import { formatTime } from "../terminal/format.js";
import { type Content, type Html, html } from "./html.js";
import type { Visit } from "./visit.js";

const LONGEST_VALUE = 160;

export function link(target: string, content: Content): Html {
  return html`<a href="${target}">${content}</a>`;
}

/** A name as a link's text. One that is all blanks would leave nothing to see or click. */
export function visible(name: string): string {
  return /^[\s\p{Cc}]+$/u.test(name) ? JSON.stringify(name) : name;
}

export function badge(text: string, tone: "good" | "warn" | "bad" | "plain" = "plain"): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function notice(text: string, tone: "bad" | "plain" = "plain"): Html {
  return html`<p class="notice ${tone}" role="${tone === "bad" ? "alert" : "status"}">${text.replace(/^\[bento] /, "")}</p>`;
}

export function time(when: number | Date): Html {
  return html`<time>${formatTime(Number(when)).replace("T", " ").replace("Z", "")}</time>`;
}

/** Any metadata value, cut to fit a cell. */
export function brief(value: unknown): string {
  const text =
    typeof value === "string"
      ? value
      : Array.isArray(value)
        ? value.join(", ")
        : (JSON.stringify(value) ?? "");
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

export function table(
  columns: readonly string[],
  rows: readonly (readonly Content[])[],
  empty: string,
): Html {
  if (rows.length === 0) return html`<p class="card empty">${empty}</p>`;
  return html`<div class="card scroll"><table>
    <thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

/** Names and values. A pair with no value is left out. */
export function facts(pairs: readonly (readonly [string, Content])[]): Html {
  const given = pairs.filter(([, value]) => value !== undefined && value !== false);
  if (given.length === 0) return html`<p class="muted">None</p>`;
  return html`<dl>${given.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

export function pager(first: string | false, next: string | false): Content {
  if (!first && !next) return undefined;
  return html`<nav class="pager" aria-label="Pages">${first && link(first, "First page")} ${next && link(next, "Next page")}</nav>`;
}

export function csrfField({ csrf }: Visit): Html {
  return html`<input type="hidden" name="csrf" value="${csrf}">`;
}

/** A button that asks once more before it posts. Absent from a read-only view. */
export function confirmed(visit: Visit, action: string, label: string, question: string): Content {
  if (visit.readOnly) return undefined;
  return html`<details class="confirm"><summary>${label}</summary>
    <form method="post" action="${action}">${csrfField(visit)}<button class="danger">${question}</button></form>
  </details>`;
}

const TONES = { created: "good", updated: "warn", deleted: "bad" } as const;

/** Marks what a failed test changed: the thing of this name, or anything whose name starts with `inside`. */
export function changeMark({ changes }: Visit, name: string, inside?: string): Content {
  const kind = changes?.get(name);
  if (kind) return html` ${badge(kind, TONES[kind])}`;
  const within = inside !== undefined && [...(changes?.keys() ?? [])].some((each) => each.startsWith(inside));
  return within && html` ${badge("changes inside", "warn")}`;
}
