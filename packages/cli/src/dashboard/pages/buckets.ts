import {
  buckets,
  type CommandContext,
  listObjectsV2,
  listObjectVersions,
  type Version,
} from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { type Content, exact, type Html, href, html } from "../html.js";
import { pager } from "../paging.js";
import type { Page, Visit } from "../visit.js";
import { badge, changeMark, csrfField, link, table, time, visible } from "../widgets.js";
import { pick, selectionForm } from "./selection.js";

const PAGE_SIZE = 100;

export async function bucketPage(visit: Visit): Promise<Page> {
  const [bucket, prefix, token] = [visit.param("bucket"), visit.param("prefix"), visit.param("token")];
  const deleted = visit.param("deleted");
  const listing = await visit.within((context) => list(context, bucket, prefix, token, deleted !== ""));
  const isVersioned = await visit.within(
    ({ store }) => buckets.get(store, bucket)?.settings.versioning !== undefined,
  );
  const folder = folderOf(prefix);
  const folders = listing.prefixes.map((inner) => [
    [
      pick(visit, "prefix", inner),
      html`<a class="folder" href="${href("bucket", { bucket, prefix: inner, deleted })}">${visible(inner.slice(folder.length))}</a>`,
      changeMark(visit, "", `${bucket}/${inner}`),
    ],
    "",
    "",
    "",
  ]);
  const files = listing.items.map(({ key, version }) => [
    [
      !version.deleteMarker && pick(visit, "key", key),
      link(href("object", { bucket, key }), visible(key.slice(folder.length) || key)),
      changeMark(visit, `${bucket}/${key}`),
    ],
    ...(version.deleteMarker
      ? [badge("deleted", "bad"), ""]
      : [formatSize(version.body.size), version.storageClass]),
    time(version.lastModified),
  ]);
  const { next } = listing;
  const body = html`<h1>${breadcrumbs(bucket, folder)}</h1>
    <p>${link(href("settings", { bucket }), "Size, settings and unfinished uploads")}</p>
    <div class="toolbar">
      <form action="${href("bucket")}" role="search">
        <input type="hidden" name="bucket" value="${bucket}">
        <label>Prefix <input name="prefix" value="${exact(prefix)}"></label>
        ${isVersioned && html`<label class="inline"><input type="checkbox" name="deleted" ${deleted !== "" && "checked"}> Show deleted</label>`}
        <button>List</button>
      </form>
      ${uploadForm(visit, bucket, folder)}
    </div>
    ${table(["Name", "Size", "Storage class", "Modified (UTC)"], [...folders, ...files], "No objects here.")}
    ${folders.length + files.length > 0 && selectionForm(visit, bucket, folder, folders.length > 0)}
    ${pager(token !== "" && href("bucket", { bucket, prefix, deleted }), next !== undefined && href("bucket", { bucket, prefix, deleted, token: next }))}`;
  return { title: `${bucket}/${prefix}`, section: "Buckets", body, hasScript: !visit.readOnly };
}

/** One page of keys, each with its latest version. A deleted key's is its delete marker. */
function list(
  context: CommandContext,
  bucket: string,
  prefix: string,
  token: string,
  withDeleted: boolean,
): { prefixes: string[]; items: { key: string; version: Version }[]; next?: string } {
  const input = { Bucket: bucket, Prefix: prefix, Delimiter: "/", MaxKeys: PAGE_SIZE };
  if (withDeleted) {
    const { prefixes, items, next } = listObjectVersions(context, { ...input, KeyMarker: token });
    return { prefixes, items: items.filter(({ isLatest }) => isLatest), next: next?.key };
  }
  const page = listObjectsV2(context, { ...input, ContinuationToken: token || undefined });
  return { prefixes: page.prefixes, items: page.items, next: page.NextContinuationToken };
}

export function folderOf(key: string): string {
  return key.slice(0, key.lastIndexOf("/") + 1);
}

/** Links to the bucket and to each folder on the way to `path`. */
export function breadcrumbs(bucket: string, path: string): Html {
  const steps = Array.from(path.matchAll(/([^/]*)\//gy), (step) => {
    const prefix = path.slice(0, step.index + step[0].length);
    return html`${link(href("bucket", { bucket, prefix }), visible(step[1] || "(no name)"))} / `;
  });
  return html`<span class="crumbs">${link(href("bucket", { bucket }), bucket)} / ${steps}</span>${visible(path.slice(folderOf(path).length))}`;
}

function uploadForm(visit: Visit, bucket: string, prefix: string): Content {
  if (visit.readOnly) return undefined;
  return html`<form method="post" enctype="multipart/form-data" action="${href("upload", { bucket, prefix })}">
    ${csrfField(visit)}<label>Files <input type="file" name="file" multiple required></label><button class="primary">Upload</button>
  </form>`;
}
