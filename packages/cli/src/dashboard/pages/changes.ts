import { buckets, objects, vectorIndexes } from "@bento/core/internal";
import { href, html } from "../html.js";
import type { Page, Visit } from "../visit.js";
import { changeMark, link, table } from "../widgets.js";

const SHOWN = 500;

export async function changesPage(visit: Visit): Promise<Page> {
  const changes = [...(visit.changes ?? [])];
  const rows = await visit.within(({ store }) =>
    changes.slice(0, SHOWN).map(([name, kind]) => {
      const [first = "", second, ...rest] = name.split("/");
      const index = `${first}/${second}`;
      let target = buckets.get(store, first) ? href("bucket", { bucket: first }) : href("indexes");
      if (objects.get(store, name))
        target = href("object", { bucket: first, key: name.slice(first.length + 1) });
      else if (vectorIndexes.get(store, index))
        target = href(rest.length > 0 ? "vector" : "index", { index, key: rest.join("/") });
      return [kind === "deleted" ? html`<del>${name}</del>` : link(target, name), changeMark(visit, name)];
    }),
  );
  const body = html`<h1>Changes since the baseline</h1>
    ${table(["Name", "Change"], rows, "The test changed nothing.")}
    ${changes.length > SHOWN && html`<p class="muted">The first ${SHOWN} of ${changes.length}.</p>`}`;
  return { title: "Changes", section: "Changes", body };
}
