import { counted, deleteObject, objects } from "@bento/core/internal";
import { type Content, href, html } from "../html.js";
import { type Done, PageError, type Visit } from "../visit.js";
import { csrfField } from "../widgets.js";

/** The value is JSON, since a form would rewrite a name's line breaks. */
export function pick({ readOnly }: Visit, kind: "key" | "prefix", name: string): Content {
  if (readOnly) return undefined;
  return html`<input class="pick" type="checkbox" form="selection" name="${kind}" value="${JSON.stringify(name)}" aria-label="Select ${name}">`;
}

export function selectionForm(visit: Visit, bucket: string, prefix: string, hasFolders: boolean): Content {
  if (visit.readOnly) return undefined;
  return html`<div class="toolbar start">
    <label class="inline" hidden><input type="checkbox" id="select-all"> Select all on this page</label>
    <details class="confirm"><summary>Delete selected</summary>
      <form id="selection" method="post" action="${href("objects/delete", { bucket, prefix })}">${csrfField(visit)}<button class="danger">Yes, delete them${hasFolders && ", and all inside the folders"}</button></form>
    </details>
  </div>`;
}

export async function removeSelected(visit: Visit, fields: URLSearchParams): Promise<Done> {
  const bucket = visit.param("bucket");
  const names = (kind: string): string[] => fields.getAll(kind).map((value) => String(JSON.parse(value)));
  if (!fields.has("key") && !fields.has("prefix"))
    throw new PageError(400, "Select the objects to delete first.");
  const count = await visit.within((context) => {
    const { store } = context;
    const inFolders = names("prefix").flatMap((prefix) =>
      Array.from(objects.entries(store, `${bucket}/${prefix}`), ([path]) => path.slice(bucket.length + 1)),
    );
    const live = [...new Set([...names("key"), ...inFolders])].filter((key) => {
      const latest = objects.get(store, `${bucket}/${key}`)?.versions[0];
      return latest && !latest.deleteMarker;
    });
    store.transaction(() => {
      for (const key of live) deleteObject(context, { Bucket: bucket, Key: key });
    });
    return live.length;
  });
  return {
    redirect: href("bucket", { bucket, prefix: visit.param("prefix") }),
    message: `Deleted ${counted(count, "object")}.`,
  };
}
