import { counted, requestLog, type TracedRequest } from "@bento/core/internal";
import { exact, href, html } from "../html.js";
import { offsetOf, pager } from "../paging.js";
import { type Page, PageError, type Reply, type Visit } from "../visit.js";
import { time, visible } from "../widgets.js";
import { queryMap, rankingTable } from "./query.js";
import { explanation, formatDuration, outcome, requestDetails, targetOf, timeline } from "./timeline.js";

const PAGE_SIZE = 50;

export async function requestsPage(visit: Visit): Promise<Reply> {
  const log = await visit.within(({ scope }) => scope.local(requestLog));
  const { revision } = log;
  if (visit.param("seen") === String(revision)) return { unchanged: true };
  const { requests, dropped } = visit.failure ?? { requests: log.trace(), dropped: log.dropped };
  const words = visit.param("search").toLowerCase().split(/\s+/).filter(Boolean);
  const errorsOnly = visit.param("refused") !== "";
  const matching = requests.filter((request) => (!errorsOnly || request.error) && hasWords(request, words));
  // By id and not by position, which shifts as requests arrive.
  const before = offsetOf(visit, "before");
  const older = before ? matching.filter(({ id }) => id < before) : matching;
  const shown = older.slice(-PAGE_SIZE).reverse();
  const next = older.length > PAGE_SIZE && visit.here({ before: String(shown.at(-1)?.id), seen: undefined });
  const isLive = !visit.readOnly && !before;
  const body = html`<h1>Requests</h1>
    <form class="toolbar start" action="${href("requests")}" role="search">
      <label class="wide">Search <input type="search" name="search" value="${exact(visit.param("search"))}" placeholder="Operation, key, status, error or input"></label>
      <label class="inline"><input type="checkbox" name="refused" ${errorsOnly && "checked"}> Errors only</label>
      <button class="primary">Search</button>
      ${isLive && html`<label class="inline" hidden><input type="checkbox" id="live" data-revision="${revision}" checked> Live</label><span id="live-status" class="bad" role="status"></span>`}
    </form>
    <p class="muted" id="log-count">${shown.length} of ${counted(matching.length, "request")}, newest first.${dropped > 0 && ` The log no longer holds the ${dropped} before them.`}</p>
    ${await timeline(visit, shown, requests.length > 0 ? "No request matches." : "No requests yet.")}
    <div id="log-pager">${pager(before > 0 && visit.here({ before: undefined }), next)}</div>`;
  return { title: "Requests", section: "Requests", body, hasScript: isLive };
}

function hasWords(request: TracedRequest, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const { service, operation, status, error, message, hint, prompt, input } = request;
  const inputText = JSON.stringify(input, (_, value) => (typeof value?.[0] === "number" ? undefined : value));
  const text = [service, operation, targetOf(request), status, error, message, hint, prompt, inputText]
    .join("\n")
    .toLowerCase();
  return words.every((word) => text.includes(word));
}

export function requestPage(visit: Visit): Promise<Page> {
  return visit.within((context): Page => {
    const requests = visit.failure?.requests ?? context.scope.local(requestLog).trace();
    const request = requests.find(({ id }) => String(id) === visit.param("id"));
    if (!request) throw new PageError(404, "The log does not hold this request. It keeps only the latest.");
    const title = `${request.operation} ${visible(targetOf(request))}`;
    const isQuery = request.operation === "QueryVectors" && request.status === 200;
    const body = html`<h1>${title}</h1>
      <p>${outcome(request)} <span class="duration">${formatDuration(request.duration)}</span> ${time(request.time)}</p>
      ${explanation(request)}
      ${isQuery && [queryMap(context, request), rankingTable(visit, context, request, Number.POSITIVE_INFINITY)]}
      <div class="card padded">${requestDetails(visit, context, request, false)}</div>`;
    return { title, section: "Requests", body };
  });
}
