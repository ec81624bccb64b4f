import { type CommandContext, type LoggedAnswer, objects, type TracedRequest } from "@bento/core/internal";
import { indentJson } from "../diff.js";
import { type Html, href, html } from "../html.js";
import type { Visit } from "../visit.js";
import { badge, facts, link, note, time, visible } from "../widgets.js";
import { rankingTable } from "./query.js";

const BRIEF_TEXT = 3000;
const BRIEF_VECTOR = 8;
const BRIEF_RANKING = 10;

const OMITTED: Record<NonNullable<LoggedAnswer["omitted"]>, string> = {
  rest: "Only the start of the body was kept.",
  binary: "The body is not text, and was not kept.",
  streamed: "The body was streamed, and was not kept.",
  secret: "The body is secret, and was not kept.",
};

/** Requests as rows that open. `withBars` places each in the time that they span. */
export function timeline(
  visit: Visit,
  requests: readonly TracedRequest[],
  empty: string,
  withBars = false,
): Promise<Html> {
  const begin = requests[0]?.start ?? 0;
  const span = Math.max(1, ...requests.map(({ start = 0, duration = 0 }) => start + duration - begin));
  const percent = (ms: number): string => `${((100 * ms) / span).toFixed(2)}%`;
  const when = ({ start, duration = 0, time: at }: TracedRequest): Html => {
    if (!withBars || start === undefined) return time(at);
    const width = Math.max(duration, span / 60);
    return html`<svg class="bar" role="img" aria-label="Began at ${formatDuration(start)}"><title>Began at ${formatDuration(start)}</title><rect x="${percent(Math.min(start - begin, span - width))}" width="${percent(width)}" height="100%" rx="2"/></svg>`;
  };
  return visit.within((context) => {
    const rows = requests.map(
      // The live log replaces a row whose id changes.
      (request) => html`<li id="request-${request.id}${isRunning(request) && "-running"}"><details>
        <summary><span class="what"><strong>${request.operation}</strong> ${visible(targetOf(request))}</span>
          <span>${outcome(request)}</span><span class="duration">${formatDuration(request.duration)}</span>${when(request)}</summary>
        ${requestDetails(visit, context, request, true)}
      </details>${explanation(request)}</li>`,
    );
    return html`<ol id="timeline" class="card timeline">${rows.length > 0 ? rows : html`<li id="no-requests" class="empty">${empty}</li>`}</ol>`;
  });
}

export function targetOf({ index, bucket, key, input }: TracedRequest): string {
  const model = input.modelId ?? input.model;
  const names = [bucket, key].filter((part) => part !== undefined).join("/");
  return index ?? (names || (typeof model === "string" ? model : ""));
}

function isRunning({ status, error }: TracedRequest): boolean {
  return status === undefined && error === undefined;
}

export function formatDuration(ms: number | undefined): string {
  if (ms === undefined) return "";
  return ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;
}

export function outcome({ status, error, fault, forwarded }: TracedRequest): Html {
  const text = [status, error].filter(Boolean).join(" ") || "no answer yet";
  return html`${badge(text, error ? "bad" : status ? "good" : "plain")}${fault && html` ${badge("injected", "warn")}`}${forwarded && html` ${badge("forwarded")}`}`;
}

export function explanation({ message, hint }: TracedRequest): Html {
  return html`${message && html`<p>${message}</p>`}${hint && !message?.endsWith(hint) && html`<p class="hint">${hint}</p>`}`;
}

/** A request's input and answer. A brief one links to the page that has all of it. */
export function requestDetails(
  visit: Visit,
  context: CommandContext,
  request: TracedRequest,
  isBrief: boolean,
): Html {
  const { id, bucket, key, input, inputTrimmed, prompt, answer, operation } = request;
  const block = (text: string): Html =>
    isBrief && text.length > BRIEF_TEXT
      ? html`<pre tabindex="0">${text.slice(0, BRIEF_TEXT)}…</pre>${note("Cut here. The request's own page has the rest.")}`
      : html`<pre tabindex="0">${text}</pre>`;
  const isQuery = operation === "QueryVectors" && request.status === 200;
  const isStored = key !== undefined && objects.get(context.store, `${bucket}/${key}`) !== undefined;
  const answered = answer
    ? [
        answer.body !== undefined && block(indentJson(answer.body) ?? answer.body),
        answer.omitted && note(OMITTED[answer.omitted]),
        facts(Object.entries(answer.headers).filter(([name]) => name !== "x-bento-hint")),
      ]
    : note(request.status === undefined ? "It got no answer." : "The answer was not kept.");
  return html`<div class="request">
    ${isBrief && isQuery && rankingTable(visit, context, request, BRIEF_RANKING)}
    <div class="sides">
      <section><h3>Input</h3>${block(inputText(input, isBrief))}${inputTrimmed && note("Long texts and vectors were shortened.")}
        ${prompt !== undefined && html`<h3>Prompt</h3>${block(prompt)}`}</section>
      <section><h3>Answer</h3>${answered}</section>
    </div>
    <p class="links">${isBrief && link(href("request", { id: String(id) }), isQuery ? "Show on the map" : "Open this request")}
      ${isStored && link(href("object", { bucket, key }), "Open the object")}</p>
  </div>`;
}

/** A vector takes one line, not one for each number. */
function inputText(input: object, isBrief: boolean): string {
  return JSON.stringify(input, null, 2).replace(/\[\n(?: +-?\d[\d.e+-]*,?\n)+ *]/g, (list) => {
    const numbers: number[] = JSON.parse(list);
    const isCut = isBrief && numbers.length > BRIEF_VECTOR;
    return `[${(isCut ? [...numbers.slice(0, BRIEF_VECTOR), `… ${numbers.length} numbers`] : numbers).join(", ")}]`;
  });
}
