import { deleteObject, type ObjectVersion, type Version } from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { type Html, href, html } from "../html.js";
import { paged } from "../paging.js";
import type { Done, Page, Visit } from "../visit.js";
import { badge, changeMark, confirmed, facts, link, table, time } from "../widgets.js";
import { breadcrumbs, folderOf } from "./buckets.js";
import { findObject, preview } from "./content.js";
import { presignForm } from "./presign.js";

const PAGE_SIZE = 100;

export async function objectPage(visit: Visit): Promise<Page> {
  const [bucket, key] = [visit.param("bucket"), visit.param("key")];
  const { versions, version } = await visit.within((context) => findObject(context, visit));
  const content = { bucket, key, version: version.versionId };
  const details = version.deleteMarker
    ? html`<p class="card empty">This is a delete marker. The versions under it are listed below.</p>`
    : html`<div class="columns"><section class="card padded"><h2>Preview</h2>${await visit.within((context) => preview(context, { bucket, key }, version))}</section>${describe(version)}</div>`;
  const body = html`<h1>${breadcrumbs(bucket, key)}${changeMark(visit, `${bucket}/${key}`)}</h1>
    <div class="toolbar start">
      ${!version.deleteMarker && html`<a class="button" href="${href("content", { ...content, download: "1" })}">Download</a>`}
      ${!versions[0]?.deleteMarker && confirmed(visit, href("delete", { bucket, key }), "Delete", "Yes, delete this object")}
      ${!version.deleteMarker && presignForm(visit)}
    </div>
    ${details}
    ${versions.some(({ versionId }) => versionId !== "null") && versionList(visit, versions, version)}`;
  return { title: key, section: "Buckets", body };
}

export async function removeObject(visit: Visit): Promise<Done> {
  const [bucket, key, version] = [visit.param("bucket"), visit.param("key"), visit.param("version")];
  await visit.within((context) =>
    deleteObject(context, { Bucket: bucket, Key: key, VersionId: version || undefined }),
  );
  return {
    redirect: href("bucket", { bucket, prefix: folderOf(key) }),
    message: `Deleted ${version ? "a version of " : ""}"${key}".`,
  };
}

function describe(version: ObjectVersion): Html {
  const { ContentType, ...headers } = version.headers;
  const { retention } = version;
  return html`<section class="card padded">
    <h2>Details</h2>
    ${facts([
      ["Size", formatSize(version.body.size)],
      ["Type", ContentType],
      ["Modified (UTC)", time(version.lastModified)],
      ["ETag", html`<code>${version.etag}</code>`],
      ["Storage class", version.storageClass],
      ["Encryption", version.encryption.type],
      ["Retention", retention && html`${retention.mode} until ${time(retention.until)}`],
      ["Legal hold", version.legalHold],
      ...Object.entries(headers),
    ])}
    <h2>Metadata</h2>${facts(Object.entries(version.metadata))}
    <h2>Tags</h2>${facts(version.tags.map(({ Key, Value }) => [Key, Value]))}
  </section>`;
}

function versionList(visit: Visit, versions: readonly Version[], shown: Version): Html {
  const page = paged(visit, versions, PAGE_SIZE, "versions");
  const rows = page.shown.map((version) => {
    const target = { bucket: visit.param("bucket"), key: visit.param("key"), version: version.versionId };
    return [
      html`${link(href("object", target), html`<code>${version.versionId}</code>`)} ${version === versions[0] && badge("latest", "good")} ${version === shown && badge("shown")}`,
      version.deleteMarker ? badge("delete marker", "bad") : formatSize(version.body.size),
      time(version.lastModified),
      confirmed(visit, href("delete", target), "Delete version", "Yes, delete it for good"),
    ];
  });
  return html`<h2 id="versions">Versions</h2>${table(["Version", "Size", "Modified (UTC)", ""], rows, "")}${page.pager}`;
}
