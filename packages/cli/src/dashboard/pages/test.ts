import type { TestError } from "@bento/core/internal";
import { type Content, type Html, html } from "../html.js";
import { paged } from "../paging.js";
import { type Page, PageError, type Visit } from "../visit.js";
import { note, notice } from "../widgets.js";
import { changeList } from "./changes.js";
import { timeline } from "./timeline.js";

const PAGE_SIZE = 100;

/** Why a test failed: its errors, then its requests in order, then what it changed. */
export async function testPage(visit: Visit): Promise<Page> {
  if (!visit.failure) throw new PageError(404, "This folder is not that of a failed test.");
  const { test, file, errors, notes, requests, dropped, version } = visit.failure;
  const place = errors.find((error) => error.place?.file === file)?.place;
  const { shown, pager } = paged(visit, requests, PAGE_SIZE, "requests");
  const noError =
    version === 1
      ? "Bento 0.1.0 saved this test without its error and answers. Run it again to see them."
      : "The test runner gave no error for this test.";
  const body = html`<h1>${test}</h1>
    <p class="muted">Failed${file && html` in <code id="place">${file}${place && `:${place.line}:${place.column}`}</code>`}</p>
    ${errors.length > 0 ? errors.map(errorCard) : notice(noError)}
    ${notes.length > 0 && notice(notes.join("\n"))}
    <h2 id="requests">Requests</h2>
    ${dropped > 0 && note(`The ${dropped} requests before these were not saved.`)}
    ${await timeline(visit, shown, "The test sent no requests. Calls on the s3 handle are not requests.", true)}${pager}
    <h2 id="changes">Changes since the baseline</h2>${await changeList(visit)}`;
  return { title: test, section: "Test", body };
}

function errorCard(error: TestError): Html {
  return html`<section class="card padded error">${errorText(error)}${codeFrame(error)}
    ${error.stack && html`<details><summary>Stack trace</summary><pre tabindex="0">${error.stack}</pre></details>`}
  </section>`;
}

function errorText({ message, diff, cause }: TestError): Html {
  const lines = diff?.split("\n").map((line) => {
    if (line.startsWith("-")) return html`<del>${line}</del>`;
    return line.startsWith("+") ? html`<ins>${line}</ins>` : html`<span>${line || " "}</span>`;
  });
  return html`<pre class="message" tabindex="0">${message}</pre>
    ${lines && html`<pre class="diff" tabindex="0">${lines}</pre>`}${cause && [note("Caused by"), errorText(cause)]}`;
}

function codeFrame({ place }: TestError): Content {
  if (!place) return undefined;
  const { file, line, firstLine, lines } = place;
  const width = String(firstLine + lines.length).length;
  const numbered = lines.map((text, i) => {
    const isAt = firstLine + i === line;
    return html`<span class="${isAt && "at"}">${isAt ? ">" : " "} ${String(firstLine + i).padStart(width)} | ${text}</span>`;
  });
  return html`<p class="muted"><code>${file}:${line}</code></p><pre class="source" tabindex="0">${numbered}</pre>`;
}
