import { type Content, html } from "./html.js";
import type { Visit } from "./visit.js";
import { link } from "./widgets.js";

/** The position in a query parameter, or 0. */
export function offsetOf(visit: Visit, param: string): number {
  const offset = Number(visit.param(param));
  return Number.isSafeInteger(offset) && offset > 0 ? offset : 0;
}

/** One page of a list. `param` holds its position, and is also the id of the heading that the links lead to. */
export function paged<T>(
  visit: Visit,
  items: readonly T[],
  size: number,
  param = "from",
): { shown: T[]; pager: Content } {
  const last = Math.max(0, Math.ceil(items.length / size) - 1) * size;
  const from = Math.min(offsetOf(visit, param), last);
  const shown = items.slice(from, from + size);
  if (shown.length === items.length) return { shown, pager: undefined };
  const to = (offset: number, text: string): Content =>
    link(`${visit.here({ [param]: offset > 0 ? String(offset) : undefined })}#${param}`, text);
  const pager = html`<nav class="pager" aria-label="Pages">
    <span class="muted">${from + 1}–${from + shown.length} of ${items.length}</span>
    ${from > size && to(0, "First page")} ${from > 0 && to(from - size, "Previous page")}
    ${from < last && to(from + size, "Next page")} ${from + size < last && to(last, "Last page")}
  </nav>`;
  return { shown, pager };
}

/** For a list whose length is not known. */
export function pager(first: string | false, next: string | false): Content {
  if (!first && !next) return undefined;
  return html`<nav class="pager" aria-label="Pages">${first && link(first, "First page")} ${next && link(next, "Next page")}</nav>`;
}
