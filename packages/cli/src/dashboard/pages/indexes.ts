import { compileFilter, counted, type IndexRecord, messageOf, resolveIndex } from "@bento/core/internal";
import { type Content, exact, href, html } from "../html.js";
import { offsetOf, paged, pager } from "../paging.js";
import type { Page, Visit } from "../visit.js";
import { deletePanel, link, notice } from "../widgets.js";
import { vectorMap } from "./vector-map.js";
import { type VectorRow, vectorTable } from "./vector-table.js";

const PAGE_SIZE = 50;
const TOP_K = 10;

interface Found {
  rows: VectorRow[];
  pager?: Content;
  /** The embedding of the text that was searched for. */
  query?: Float32Array;
  problem?: string;
}

export async function indexPage(visit: Visit): Promise<Page> {
  const [text, filter] = [visit.param("text"), visit.param("filter")];
  const index = await visit.within((context) => resolveIndex(context, visit.param("index")));
  const name = `${index.vectorBucket}/${index.name}`;
  const found = await search(visit, name, index);
  const { rows, pager } = found && !found.problem ? found : listing(visit, index);
  const map = vectorMap(
    name,
    index,
    visit.param("colour"),
    new Set(found?.rows.map(({ key }) => key)),
    found?.query,
  );
  const statement = `SELECT * FROM "${name}" LIMIT ${TOP_K}`;
  const count = counted(index.vectors.size, "vector");
  const body = html`<h1>${name}</h1>
    <p class="muted">${count} · ${index.dimension} dimensions · ${index.metric} · ${link(href("sql", { statement }), "Query with SQL")}</p>
    <form class="toolbar" action="${href("index")}" role="search">
      <input type="hidden" name="index" value="${name}">
      <label class="wide">Text <input name="text" value="${exact(text)}" placeholder="What to look for"></label>
      <label class="wide">Filter <input name="filter" value="${exact(filter)}" placeholder='{"year": {"$gte": 1975}}' spellcheck="false"></label>
      <label>Colour by <select name="colour">${map.fields.map((field) => html`<option value="${exact(field)}" ${field === map.field && "selected"}>${field}</option>`)}</select></label>
      <button class="primary">Search</button>
    </form>
    ${found?.problem && notice(found.problem, "bad")}
    ${map.figure}
    <div id="results">${vectorTable(visit, name, rows, index.vectors.size > 0 ? "Nothing matches." : "The index is empty.")}</div>${pager}
    ${deletePanel(visit, href("indexes/delete", { index: name }), "index", `its ${count}`)}`;
  return { title: name, section: "Indexes", body, status: found?.problem ? 400 : 200 };
}

async function search(visit: Visit, name: string, index: IndexRecord): Promise<Found | undefined> {
  const [text, filterText] = [visit.param("text").trim(), visit.param("filter").trim()];
  if (!text && !filterText) return undefined;
  try {
    const filter = filterText ? parseFilter(filterText) : undefined;
    if (!text) {
      // A filter alone ranks nothing, so its matches come in key order.
      const passes = await visit.within(() => compileFilter(filter, index));
      const matches = Array.from(index.vectors.heads()).filter(({ metadata }) => passes(metadata));
      const { shown, pager } = paged(visit, matches, PAGE_SIZE, "results");
      return { rows: shown, pager };
    }
    const offset = Math.min(offsetOf(visit, "results"), index.vectors.size);
    const vector = await visit.engine.command("embed", { text, dimension: index.dimension });
    const hits = await visit.engine.command("index.query", {
      index: name,
      filter,
      vector,
      offset,
      topK: TOP_K + 1,
    });
    const next = hits.length > TOP_K && visit.here({ results: String(offset + TOP_K) });
    return {
      rows: hits.slice(0, TOP_K).map((hit, i) => ({ ...hit, rank: offset + i + 1 })),
      pager: pager(offset > 0 && visit.here({ results: undefined }), next),
      query: Float32Array.from(vector),
    };
  } catch (error) {
    return { rows: [], problem: messageOf(error) };
  }
}

function parseFilter(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(
      `The filter is not JSON: ${messageOf(error)}.\nWrite it as your app would, such as {"year": {"$gte": 1975}}.`,
    );
  }
}

function listing(visit: Visit, { vectors }: IndexRecord): Found {
  const from = visit.param("from");
  const rows: VectorRow[] = [];
  for (const head of vectors.heads("", from)) if (rows.push(head) > PAGE_SIZE) break;
  const next = rows.splice(PAGE_SIZE)[0]?.key;
  return {
    rows,
    pager: pager(
      from !== "" && visit.here({ from: undefined }),
      next !== undefined && visit.here({ from: next }),
    ),
  };
}
