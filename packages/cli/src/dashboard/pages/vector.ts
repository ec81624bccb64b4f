import { href, html } from "../html.js";
import type { Page, Visit } from "../visit.js";
import { changeMark, facts, link, visible } from "../widgets.js";
import { vectorTable } from "./vector-table.js";

export async function vectorPage(visit: Visit): Promise<Page> {
  const [index, key] = [visit.param("index"), visit.param("key")];
  const neighbours = await visit.engine.command("index.similarTo", { index, key, topK: 10 });
  const [stored] = await visit.engine.command("index.get", { index, keys: [key] });
  const metadata = Object.entries(stored?.metadata ?? {});
  const body = html`<h1><span class="crumbs">${link(href("index", { index }), index)} / </span>${visible(key)}${changeMark(visit, `${index}/${key}`)}</h1>
    <section class="card padded">
      <h2>Metadata</h2>${facts(metadata.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]))}
      <details><summary>Values</summary><pre tabindex="0">${stored?.vector.map((value) => Number(value.toPrecision(7))).join(", ")}</pre></details>
    </section>
    <h2>Nearest ${neighbours.length || ""}</h2>${vectorTable(visit, index, neighbours, "It is the only vector in its index.")}`;
  return { title: key, section: "Indexes", body };
}
