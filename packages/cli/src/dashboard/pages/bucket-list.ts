import { buckets, objects } from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { href, html } from "../html.js";
import { paged } from "../paging.js";
import type { Done, Page, Visit } from "../visit.js";
import { changeMark, formPanel, link, table, time, typedInput } from "../widgets.js";
import { usageOf } from "./bucket-settings.js";

const PAGE_SIZE = 100;

export function bucketsPage(visit: Visit): Promise<Page> {
  return visit.within((context): Page => {
    const { store } = context;
    const { shown, pager } = paged(visit, [...buckets.entries(store)], PAGE_SIZE);
    const rows = shown.map(([name, { region, created, settings }]) => [
      [link(href("bucket", { bucket: name }), name), changeMark(visit, name, `${name}/`)],
      objects.count(store, `${name}/`).toLocaleString("en-US"),
      formatSize(usageOf(context, name).bytes),
      region,
      settings.versioning ?? "Off",
      time(created),
    ]);
    const create = formPanel(
      visit,
      href("buckets/create"),
      "New bucket",
      html`<label class="wide">Name ${typedInput(visit, "name", "", true)}</label>
      <label>Region ${typedInput(visit, "region", context.region)}</label>
      <label class="inline"><input type="checkbox" name="versioning" ${visit.flash?.typed?.has("versioning") && "checked"}> Versioning</label>
      <button class="primary">Create bucket</button>`,
    );
    const columns = ["Name", "Objects", "Size", "Region", "Versioning", "Created (UTC)"];
    const body = html`<h1>Buckets</h1>${create}${table(columns, rows, "No buckets yet.")}${pager}`;
    return { title: "Buckets", section: "Buckets", body };
  });
}

export async function createBucket({ engine }: Visit, fields: URLSearchParams): Promise<Done> {
  const bucket = fields.get("name")?.trim() ?? "";
  const options = {
    region: fields.get("region")?.trim() || undefined,
    versioning: fields.has("versioning") || undefined,
  };
  if ((await engine.command("bucket.names", undefined)).includes(bucket))
    throw new Error(`The bucket "${bucket}" already exists. Choose another name.`);
  await engine.command("bucket.create", { bucket, options });
  return { redirect: href("bucket", { bucket }), message: `Created the bucket "${bucket}".` };
}
