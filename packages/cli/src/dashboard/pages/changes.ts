import {
  buckets,
  type CommandContext,
  type ObjectVersion,
  objects,
  uploads,
  type Version,
  vectorBuckets,
  vectorIndexes,
} from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { indentJson, textDiff, valueDiff } from "../diff.js";
import { type Content, type Html, href, html } from "../html.js";
import { mediaTypeOf, readText, whyUnreadable } from "../media.js";
import { paged } from "../paging.js";
import type { Page, Visit } from "../visit.js";
import { changeMark, link, note, visible } from "../widgets.js";
import { type ObjectAddress, preview } from "./content.js";

const PAGE_SIZE = 20;
const DIFF_BYTES = 1024 * 1024;

/** One kind of thing that has a changed name. A bucket and a vector bucket, for one, may share theirs. */
type Shown = { target?: string; body: Content } | undefined;

export async function changesPage(visit: Visit): Promise<Page> {
  const body = html`<h1>Changes since the baseline</h1>${await changeList(visit)}`;
  return { title: "Changes", section: "Changes", body };
}

export function changeList(visit: Visit): Promise<Html> {
  const { shown, pager } = paged(visit, [...(visit.changes?.keys() ?? [])], PAGE_SIZE, "changes");
  return visit.within((context) => {
    if (shown.length === 0) return html`<p class="card empty">The test changed nothing.</p>`;
    const cards = shown.map((name) => {
      const parts = KINDS.flatMap((kind) => kind(context, name) ?? []);
      const target = parts.find((part) => part.target)?.target;
      return html`<article class="card padded change">
        <h3>${target ? link(target, visible(name)) : visible(name)}${changeMark(visit, name)}</h3>${parts.map(({ body }) => body)}
      </article>`;
    });
    return html`${cards}${pager}`;
  });
}

const KINDS = [bucketChange, vectorBucketChange, objectChange, uploadChange, indexChange, vectorChange];

function sides<T>({ scope, store }: CommandContext, read: (side: CommandContext["store"]) => T): [T, T] {
  return [read(scope.start), read(store)];
}

function bucketChange(context: CommandContext, bucket: string): Shown {
  const [was, is] = sides(context, (side) => {
    const record = buckets.get(side, bucket);
    return record && { region: record.region, ...record.settings, policy: record.settings.policy?.document };
  });
  const body = valueDiff(was, is);
  return body ? { target: is && href("bucket", { bucket }), body } : undefined;
}

function vectorBucketChange(context: CommandContext, name: string): Shown {
  return { body: valueDiff(...sides(context, (side) => vectorBuckets.get(side, name))) };
}

function uploadChange(context: CommandContext, name: string): Shown {
  const [, path, bucket] = /^(([^/]+)\/.*)\?uploads$/s.exec(name) ?? [];
  if (path === undefined) return undefined;
  const [was, is] = sides(context, (side) =>
    uploads.get(side, path)?.uploads.map(({ uploadId }) => uploadId),
  );
  if (!was && !is) return undefined;
  return {
    target: is && href("settings", { bucket }),
    body: [note("Unfinished multipart uploads."), valueDiff(was, is)],
  };
}

function indexChange(context: CommandContext, index: string): Shown {
  const [was, is] = sides(context, (side) => {
    const record = vectorIndexes.get(side, index);
    return record && { ...record, vectors: undefined };
  });
  return { target: is && href("index", { index }), body: valueDiff(was, is) };
}

function vectorChange(context: CommandContext, name: string): Shown {
  const [, index, key] = /^([^/]+\/[^/]+)\/(.+)$/s.exec(name) ?? [];
  if (index === undefined || key === undefined) return undefined;
  const [was, is] = sides(context, (side) => vectorIndexes.get(side, index)?.vectors.get(key));
  if (!was && !is) return undefined;
  const differing = was && is?.vector.filter((value, i) => value !== was.vector[i]).length;
  const values =
    differing !== undefined &&
    note(differing ? `${differing} of its ${is?.vector.length} values changed.` : "Its values are the same.");
  return {
    target: is && href("vector", { index, key }),
    body: [valueDiff(was?.metadata, is?.metadata), values],
  };
}

function objectChange(context: CommandContext, name: string): Shown {
  const [older = [], newer = []] = sides(context, (side) => objects.get(side, name)?.versions);
  if (older.length + newer.length === 0) return undefined;
  const slash = name.indexOf("/");
  const after = { bucket: name.slice(0, slash), key: name.slice(slash + 1) };
  const before = { ...after, before: "1" };
  const [was, is] = [older, newer].map(([latest]) => (latest?.deleteMarker ? undefined : latest));
  const body: Content[] = [];
  if (was && is) {
    body.push(bodyChange(context, [before, was], [after, is]), propertyChange(was, is));
  } else if (was) body.push(panel(context, "Before it was deleted", before, was));
  else if (is) body.push(panel(context, "After", after, is));
  // Where the latest version is the same, or there is none, the history is all that changed.
  if (was?.versionId === is?.versionId && String(historyOf(older)) !== String(historyOf(newer)))
    body.push(note("Its versions:"), valueDiff(historyOf(older), historyOf(newer)));
  return { target: newer.length > 0 ? href("object", after) : undefined, body };
}

type Side = [ObjectAddress, ObjectVersion];

function bodyChange(context: CommandContext, before: Side, after: Side): Content {
  if (before[1].etag === after[1].etag) return note("Its content is the same.");
  const [was, is] = [before, after].map(([{ key }, version]) =>
    whyUnreadable(context, version) || mediaTypeOf(context, version)
      ? undefined
      : readText(context, key, version, DIFF_BYTES),
  );
  if (!was || !is)
    return html`<div class="sides">${panel(context, "Before", ...before)}${panel(context, "After", ...after)}</div>`;
  const [wasJson, isJson] = [was, is].map(({ text }) => indentJson(text));
  const diff =
    wasJson && isJson && wasJson !== isJson
      ? textDiff(wasJson, isJson)
      : was.text === is.text
        ? note(was.isCut || is.isCut ? "The difference lies further on." : "The text is the same.")
        : textDiff(was.text, is.text);
  return html`${diff}${(was.isCut || is.isCut) && note(`Only the first ${formatSize(DIFF_BYTES)} is compared.`)}
    <p class="muted">${download("Before", ...before)} · ${download("After", ...after)}</p>`;
}

function panel(context: CommandContext, title: string, address: ObjectAddress, version: ObjectVersion): Html {
  return html`<figure><figcaption class="muted">${download(title, address, version)} · ${version.headers.ContentType}</figcaption>${preview(context, address, version)}</figure>`;
}

function download(title: string, address: ObjectAddress, { body }: ObjectVersion): Html {
  return html`${title}: ${link(href("content", { ...address, download: "1" }), `download ${formatSize(body.size)}`)}`;
}

function propertyChange(was: ObjectVersion, is: ObjectVersion): Content {
  const diff = valueDiff(propertiesOf(was), propertiesOf(is));
  return diff && [note("Its headers, metadata and tags:"), diff];
}

function propertiesOf(version: ObjectVersion): object {
  const { headers, metadata, tags, storageClass, encryption, acl, retention, legalHold, restore } = version;
  return { ...headers, metadata, tags, storageClass, encryption, acl, retention, legalHold, restore };
}

function historyOf(versions: readonly Version[]): string[] {
  return versions.map(
    ({ versionId, deleteMarker }) => `${versionId}${deleteMarker ? " (delete marker)" : ""}`,
  );
}
