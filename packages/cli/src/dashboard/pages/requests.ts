import type { LoggedRequest } from "@bento/core";
import { type Content, href, html } from "../html.js";
import type { Page, Visit } from "../visit.js";
import { badge, link, table, time } from "../widgets.js";

const SHOWN = 200;

export async function requestsPage(visit: Visit): Promise<Page> {
  const { requests, dropped } = visit.failure ?? (await visit.engine.command("requests", {}));
  const refusedOnly = visit.param("refused") !== "";
  const chosen = refusedOnly ? requests.filter(({ error }) => error !== undefined) : requests;
  const rows = chosen.slice(-SHOWN).reverse().map(rowOf);
  const toggle = refusedOnly
    ? link(href("requests"), "Show all")
    : link(href("requests", { refused: "1" }), "Show only refusals");
  const body = html`<h1>Requests</h1>
    <p class="muted">The latest ${rows.length} of ${chosen.length}, newest first${dropped > 0 && `; ${dropped} earlier ones were dropped`}. ${toggle}</p>
    ${table(["Time (UTC)", "Operation", "Answer", "Target"], rows, "No requests.")}`;
  return { title: "Requests", section: "Requests", body };
}

function rowOf({
  time: when,
  operation,
  bucket,
  key,
  index,
  input,
  status,
  error,
  message,
  hint,
  fault,
}: LoggedRequest): Content[] {
  const target = index ?? [bucket, key].filter((part) => part !== undefined).join("/");
  return [
    time(when),
    operation,
    [
      badge(
        [status, error].filter(Boolean).join(" ") || "running",
        error ? "bad" : status ? "good" : "plain",
      ),
      fault && html` ${badge("injected", "warn")}`,
    ],
    html`<details><summary>${target || "Input"}</summary><pre>${JSON.stringify(input, null, 2)}</pre></details>${message && html`<p>${message}</p>`}${hint && html`<p class="hint">${hint}</p>`}`,
  ];
}
