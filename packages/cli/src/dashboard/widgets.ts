import { escapeUnit, reasonOf } from "@bento/core/internal";
import { formatTime } from "../terminal/format.js";
import { type Content, exact, type Html, html } from "./html.js";
import { PageError, type Visit } from "./visit.js";

const LONGEST_VALUE = 160;

export function link(target: string, content: Content): Html {
  return html`<a href="${target}">${content}</a>`;
}

/** A name as a link's text. One that is all blanks would leave nothing to see or click. */
export function visible(name: string): string {
  return /^[\s\p{Cc}]+$/u.test(name) ? JSON.stringify(name) : name.replace(/[\n\t]/g, escapeUnit);
}

export function badge(text: string, tone: "good" | "warn" | "bad" | "plain" = "plain"): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function note(text: string): Html {
  return html`<p class="muted">${text}</p>`;
}

export function notice(text: string, tone: "good" | "bad" | "plain" = "plain"): Html {
  return html`<p class="notice ${tone}" role="${tone === "bad" ? "alert" : "status"}">${reasonOf(text)}</p>`;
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
    <tbody>${rows.map((cells) => html`<tr>${cells.map((cell, i) => html`<td data-label="${columns[i]}">${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

/** Names and values. A pair with no value is left out. */
export function facts(pairs: readonly (readonly [string, Content])[]): Html {
  const given = pairs.filter(([, value]) => value !== undefined && value !== false);
  if (given.length === 0) return html`<p class="muted">None</p>`;
  return html`<dl>${given.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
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

/** A form behind a button, open again if it has just failed. Absent from a read-only view. */
export function formPanel(visit: Visit, action: string, label: string, fields: Html): Content {
  if (visit.readOnly) return undefined;
  return html`<details class="panel" ${visit.flash?.action === action && "open"}><summary class="button">${label}</summary>
    <form class="card padded toolbar start" method="post" action="${action}">${csrfField(visit)}${fields}</form>
  </details>`;
}

/** A text field that keeps what was typed when its form fails. */
export function typedInput({ flash }: Visit, name: string, initial = "", isRequired = false): Html {
  return html`<input name="${name}" value="${exact(flash?.typed?.get(name) ?? initial)}" autocomplete="off" autocapitalize="off" spellcheck="false" ${isRequired && "required"}>`;
}

/** For what deletes many things: it asks for the name, which `checkTypedName` then compares. */
export function deletePanel(visit: Visit, action: string, kind: string, contents: string): Content {
  return formPanel(
    visit,
    action,
    `Delete this ${kind}`,
    html`<p class="full">This deletes the ${kind} for good, with ${contents}.</p>
    <label class="wide">Type the ${kind}'s name to confirm ${typedInput(visit, "confirm", "", true)}</label>
    <button class="danger">Delete the ${kind}</button>`,
  );
}

export function checkTypedName(fields: URLSearchParams, ...names: string[]): void {
  if (names.includes(fields.get("confirm")?.trim() ?? "")) return;
  throw new PageError(400, `Nothing was deleted. To confirm, type "${names[0]}".`);
}

const TONES = { created: "good", updated: "warn", deleted: "bad" } as const;

/** Marks what a failed test changed: the thing of this name, or anything whose name starts with `inside`. */
export function changeMark({ changes }: Visit, name: string, inside?: string): Content {
  const kind = changes?.get(name);
  if (kind) return html` ${badge(kind, TONES[kind])}`;
  const within = inside !== undefined && [...(changes?.keys() ?? [])].some((each) => each.startsWith(inside));
  return within && html` ${badge("changes inside", "warn")}`;
}
