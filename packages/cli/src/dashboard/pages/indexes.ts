import {
  type CommandInput,
  counted,
  type IndexRecord,
  messageOf,
  resolveIndex,
  vectorIndexes,
} from "@bento/core/internal";
import { type Content, type Html, href, html } from "../html.js";
import type { Page, Visit } from "../visit.js";
import { brief, changeMark, link, notice, pager, table, visible } from "../widgets.js";
import { vectorMap } from "./vector-map.js";

const PAGE_SIZE = 50;
const TOP_K = 10;
const MAX_FIELDS = 8;

interface Row {
  key: string;
  distance?: number;
  metadata: Record<string, unknown>;
}

export async function indexesPage(visit: Visit): Promise<Page> {
  const all = await visit.within(({ store }) => [...vectorIndexes.entries(store)]);
  const rows = all.map(([index, { vectors, dimension, metric, search }]) => [
    [link(href("index", { index }), index), changeMark(visit, index, `${index}/`)],
    vectors.size.toLocaleString("en-US"),
    dimension,
    metric,
    search,
  ]);
  const list = table(
    ["Name", "Vectors", "Dimension", "Metric", "Search"],
    rows,
    "No indexes yet. Make one with the S3 Vectors client, or load a JSONL file with bento seed.",
  );
  return { title: "Indexes", section: "Indexes", body: html`<h1>Indexes</h1>${list}` };
}

export async function indexPage(visit: Visit): Promise<Page> {
  const [name, text, filter] = [visit.param("index"), visit.param("text"), visit.param("filter")];
  const index = await visit.within((context) => resolveIndex(context, name));
  const { results, problem } = await search(visit, index);
  const map = vectorMap(name, index, visit.param("colour"), new Set(results?.map(({ key }) => key)));
  const statement = `SELECT * FROM "${name}" LIMIT ${TOP_K}`;
  const body = html`<h1>${name}</h1>
    <p class="muted">${counted(index.vectors.size, "vector")} · ${index.dimension} dimensions · ${index.metric} · ${link(href("sql", { statement }), "Query with SQL")}</p>
    <form class="toolbar" action="${href("index")}" role="search">
      <input type="hidden" name="index" value="${name}">
      <label class="wide">Text <input name="text" value="${text}" placeholder="What to look for"></label>
      <label class="wide">Filter <input name="filter" value="${filter}" placeholder='{"year": {"$gte": 1975}}' spellcheck="false"></label>
      <label>Colour by <select name="colour">${map.fields.map((field) => html`<option value="${field}" ${field === map.field && "selected"}>${field}</option>`)}</select></label>
      <button class="primary">Search</button>
    </form>
    ${problem && notice(problem, "bad")}
    ${map.figure}
    ${results ? vectorTable(visit, name, results, "Nothing matches.") : listing(visit, name, index)}`;
  return { title: name, section: "Indexes", body, status: problem ? 400 : 200 };
}

async function search(visit: Visit, index: IndexRecord): Promise<{ results?: Row[]; problem?: string }> {
  const [text, filter] = [visit.param("text").trim(), visit.param("filter").trim()];
  if (!text && !filter) return {};
  try {
    const query: CommandInput<"index.query"> = {
      index: visit.param("index"),
      filter: filter ? parseFilter(filter) : undefined,
    };
    if (text) return { results: await visit.engine.command("index.query", { ...query, text, topK: TOP_K }) };
    // A filter alone ranks nothing, so any vector will do.
    const found = await visit.engine.command("index.query", {
      ...query,
      vector: Array(index.dimension).fill(1),
      topK: PAGE_SIZE,
    });
    return { results: found.map(({ key, metadata }) => ({ key, metadata })) };
  } catch (error) {
    return { problem: messageOf(error) };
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

function listing(visit: Visit, name: string, { vectors }: IndexRecord): Html {
  const from = visit.param("from");
  const rows: Row[] = [];
  for (const head of vectors.heads("", from)) if (rows.push(head) > PAGE_SIZE) break;
  const next = rows.splice(PAGE_SIZE)[0]?.key;
  const at = (key?: string): string =>
    href("index", { index: name, colour: visit.param("colour"), from: key });
  return html`${vectorTable(visit, name, rows, "The index is empty.")}${pager(from !== "" && at(), next !== undefined && at(next))}`;
}

export function vectorTable(visit: Visit, index: string, rows: readonly Row[], empty: string): Html {
  const fields = [...new Set(rows.flatMap(({ metadata }) => Object.keys(metadata)))].slice(0, MAX_FIELDS);
  const ranked = rows[0]?.distance !== undefined;
  const cells = rows.map(({ key, distance, metadata }): Content[] => [
    [link(href("vector", { index, key }), visible(key)), changeMark(visit, `${index}/${key}`)],
    ...(ranked ? [distance?.toFixed(4)] : []),
    ...fields.map((field) => (Object.hasOwn(metadata, field) ? brief(metadata[field]) : "")),
  ]);
  return table(["Key", ...(ranked ? ["Distance"] : []), ...fields], cells, empty);
}
