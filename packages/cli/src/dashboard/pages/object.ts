import { deleteObject, type ObjectVersion, type Version } from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { type Content, type Html, href, html } from "../html.js";
import type { Page, Reply, Visit } from "../visit.js";
import { badge, changeMark, confirmed, facts, link, table, time } from "../widgets.js";
import { breadcrumbs, folderOf } from "./buckets.js";
import { findObject, whyUnreadable } from "./content.js";

const PREVIEW_BYTES = 64 * 1024;
const SHOWN_VERSIONS = 200;

export async function objectPage(visit: Visit): Promise<Page> {
  const [bucket, key] = [visit.param("bucket"), visit.param("key")];
  const { versions, version } = await visit.within((context) => findObject(context, visit));
  const content = { bucket, key, version: version.versionId };
  const details = version.deleteMarker
    ? html`<p class="card empty">This is a delete marker. The versions under it are listed below.</p>`
    : html`<div class="columns"><section class="card padded"><h2>Preview</h2>${await preview(visit, version, href("content", content))}</section>${describe(version)}</div>`;
  const body = html`<h1>${breadcrumbs(bucket, key)}${changeMark(visit, `${bucket}/${key}`)}</h1>
    <div class="toolbar start">
      ${!version.deleteMarker && html`<a class="button" href="${href("content", { ...content, download: "1" })}">Download</a>`}
      ${!versions[0]?.deleteMarker && confirmed(visit, href("delete", { bucket, key }), "Delete", "Yes, delete this object")}
    </div>
    ${details}
    ${versions.some(({ versionId }) => versionId !== "null") && versionList(visit, versions, version)}`;
  return { title: key, section: "Buckets", body };
}

export async function removeObject(visit: Visit): Promise<Reply> {
  const [bucket, key, version] = [visit.param("bucket"), visit.param("key"), visit.param("version")];
  await visit.within((context) =>
    deleteObject(context, { Bucket: bucket, Key: key, VersionId: version || undefined }),
  );
  return { redirect: href("bucket", { bucket, prefix: folderOf(key) }) };
}

function preview(visit: Visit, version: ObjectVersion, source: string): Promise<Content> {
  return visit.within((context) => {
    const note = (text: string): Html => html`<p class="muted">${text}</p>`;
    const unreadable = whyUnreadable(context, version);
    if (unreadable) return note(unreadable);
    if (version.body.size === 0) return note("The object is empty.");
    // No script runs in an image, even in SVG.
    if (/^image\//i.test(version.headers.ContentType))
      return html`<img class="preview" src="${source}" alt="The object's image">`;
    const text = asText(context.bodies.bytes(version.body.slice(0, PREVIEW_BYTES)));
    if (text === undefined) return note("It is not text or an image. Download it to look inside.");
    return html`<pre tabindex="0">\n${text}</pre>${version.body.size > PREVIEW_BYTES && note(`Only the first ${formatSize(PREVIEW_BYTES)} is shown.`)}`;
  });
}

function asText(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0)
      ? undefined
      : new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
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
  const rows = versions.slice(0, SHOWN_VERSIONS).map((version, place) => {
    const target = { bucket: visit.param("bucket"), key: visit.param("key"), version: version.versionId };
    return [
      html`${link(href("object", target), html`<code>${version.versionId}</code>`)} ${place === 0 && badge("latest", "good")} ${version === shown && badge("shown")}`,
      version.deleteMarker ? badge("delete marker", "bad") : formatSize(version.body.size),
      time(version.lastModified),
      confirmed(visit, href("delete", target), "Delete version", "Yes, delete it for good"),
    ];
  });
  const title =
    versions.length > SHOWN_VERSIONS
      ? `The latest ${SHOWN_VERSIONS} of ${versions.length} versions`
      : "Versions";
  return html`<h2>${title}</h2>${table(["Version", "Size", "Modified (UTC)", ""], rows, "")}`;
}
