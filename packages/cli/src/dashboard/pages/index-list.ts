import { vectorIndexes } from "@bento/core/internal";
import { href, html } from "../html.js";
import { paged } from "../paging.js";
import type { Done, Page, Visit } from "../visit.js";
import { changeMark, checkTypedName, formPanel, link, table, typedInput } from "../widgets.js";

const PAGE_SIZE = 100;

export async function indexesPage(visit: Visit): Promise<Page> {
  const all = await visit.within(({ store }) => [...vectorIndexes.entries(store)]);
  const { shown, pager } = paged(visit, all, PAGE_SIZE);
  const rows = shown.map(([index, { vectors, dimension, metric, search }]) => [
    [link(href("index", { index }), index), changeMark(visit, index, `${index}/`)],
    vectors.size.toLocaleString("en-US"),
    dimension,
    metric,
    search,
  ]);
  const create = formPanel(
    visit,
    href("indexes/create"),
    "New index",
    html`<label>Vector bucket ${typedInput(visit, "vectorBucket", all[0]?.[1].vectorBucket ?? "fixtures", true)}</label>
    <label class="wide">Name ${typedInput(visit, "name", "", true)}</label>
    <label>Dimension ${typedInput(visit, "dimension", "1024", true)}</label>
    <label>Metric <select name="metric"><option>cosine</option><option ${visit.flash?.typed?.get("metric") === "euclidean" && "selected"}>euclidean</option></select></label>
    <label class="wide">Non-filterable keys, with commas ${typedInput(visit, "nonFilterable")}</label>
    <button class="primary">Create index</button>`,
  );
  const list = table(["Name", "Vectors", "Dimension", "Metric", "Search"], rows, "No indexes yet.");
  return { title: "Indexes", section: "Indexes", body: html`<h1>Indexes</h1>${create}${list}${pager}` };
}

export async function createIndex({ engine }: Visit, fields: URLSearchParams): Promise<Done> {
  const field = (name: string): string => fields.get(name)?.trim() ?? "";
  if (!/^\d+$/.test(field("dimension")))
    throw new Error("The dimension must be a whole number, such as 1024.");
  const index = `${field("vectorBucket")}/${field("name")}`;
  const options = {
    dimension: Number(field("dimension")),
    metric: field("metric") as "cosine" | "euclidean",
    nonFilterable: field("nonFilterable")
      .split(/\s*,\s*/)
      .filter(Boolean),
  };
  await engine.command("index.create", { name: index, options });
  return { redirect: href("index", { index }), message: `Created the index "${index}".` };
}

export async function removeIndex(visit: Visit, fields: URLSearchParams): Promise<Done> {
  const index = visit.param("index");
  checkTypedName(fields, index.slice(index.indexOf("/") + 1), index);
  await visit.engine.command("index.drop", { index });
  return { redirect: href("indexes"), message: `Deleted the index "${index}".` };
}
