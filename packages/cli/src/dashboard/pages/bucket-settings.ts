import {
  abortMultipartUpload,
  buckets,
  type CommandContext,
  counted,
  deleteBucket,
  deleteObject,
  objects,
  partsOf,
  uploads,
} from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { type Content, href, html } from "../html.js";
import { paged } from "../paging.js";
import { type Done, type Page, PageError, type Visit } from "../visit.js";
import { checkTypedName, confirmed, deletePanel, facts, link, table, time, visible } from "../widgets.js";

const PAGE_SIZE = 50;

/** `bytes` is that of the current versions. */
export function usageOf(
  { store }: CommandContext,
  bucket: string,
): Record<"bytes" | "oldVersions" | "oldBytes" | "markers", number> {
  const usage = { bytes: 0, oldVersions: 0, oldBytes: 0, markers: 0 };
  for (const [, { versions }] of objects.entries(store, `${bucket}/`)) {
    for (const version of versions) {
      if (version.deleteMarker) usage.markers++;
      else if (version === versions[0]) usage.bytes += version.body.size;
      else {
        usage.oldVersions++;
        usage.oldBytes += version.body.size;
      }
    }
  }
  return usage;
}

export function settingsPage(visit: Visit): Promise<Page> {
  const bucket = visit.param("bucket");
  return visit.within((context): Page => {
    const { store } = context;
    const record = buckets.get(store, bucket);
    if (!record) throw new PageError(404, `There is no bucket "${bucket}".`);
    const { bytes, oldVersions, oldBytes, markers } = usageOf(context, bucket);
    const count = counted(objects.count(store, `${bucket}/`), "object");
    const { versioning = "Off", policy, encryptionWasPut: _, ...others } = record.settings;
    const settings = Object.entries({ versioning, ...others, policy: policy?.document });
    const open = [...uploads.entries(store, `${bucket}/`)].flatMap(([, each]) => each.uploads);
    const { shown, pager } = paged(visit, open, PAGE_SIZE, "uploads");
    const rows = shown.map((upload) => {
      const { key, uploadId, initiated } = upload;
      const parts = partsOf(store, upload);
      return [
        visible(key),
        parts.length,
        formatSize(parts.reduce((sum, { body }) => sum + body.size, 0)),
        time(initiated),
        confirmed(
          visit,
          href("uploads/abort", { bucket, key, upload: uploadId }),
          "Abort",
          "Yes, delete its parts",
        ),
      ];
    });
    const body = html`<h1><span class="crumbs">${link(href("bucket", { bucket }), bucket)} / </span>Settings</h1>
      <div class="columns">
        <section class="card padded"><h2>Settings</h2>${facts(settings.map(([name, value]) => [titleOf(name), setting(value)]))}</section>
        <section class="card padded"><h2>Size</h2>${facts([
          ["Current", `${count}, ${formatSize(bytes)}`],
          ["Old versions", oldVersions > 0 && `${oldVersions}, ${formatSize(oldBytes)}`],
          ["Delete markers", markers > 0 && markers],
          ["Region", record.region],
          ["Created (UTC)", time(record.created)],
        ])}</section>
      </div>
      <h2 id="uploads">Unfinished uploads</h2>
      ${table(["Key", "Parts", "Size", "Started (UTC)", ""], rows, "No multipart upload is unfinished.")}${pager}
      ${deletePanel(visit, href("buckets/delete", { bucket }), "bucket", `its ${count}, their old versions and its unfinished uploads`)}`;
    return { title: `${bucket} settings`, section: "Buckets", body };
  });
}

function titleOf(name: string): string {
  if (/^(?:cors|acl|abac)$/.test(name)) return name.toUpperCase();
  return name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());
}

function setting(value: unknown): Content {
  if (value === undefined || typeof value === "string") return value;
  return html`<pre tabindex="0">${JSON.stringify(value, null, 2)}</pre>`;
}

export async function abortUpload(visit: Visit): Promise<Done> {
  const [bucket, key] = [visit.param("bucket"), visit.param("key")];
  await visit.within((context) =>
    abortMultipartUpload(context, { Bucket: bucket, Key: key, UploadId: visit.param("upload") }),
  );
  return { redirect: href("settings", { bucket }), message: `Aborted the upload of "${key}".` };
}

/** Version by version, so that object lock holds. If one is locked, nothing is deleted. */
export async function removeBucket(visit: Visit, fields: URLSearchParams): Promise<Done> {
  const bucket = visit.param("bucket");
  checkTypedName(fields, bucket);
  await visit.within((context) =>
    context.store.transaction(() => {
      for (const [path, { versions }] of [...objects.entries(context.store, `${bucket}/`)]) {
        const object = { Bucket: bucket, Key: path.slice(bucket.length + 1) };
        for (const { versionId } of versions) deleteObject(context, { ...object, VersionId: versionId });
      }
      deleteBucket(context, { Bucket: bucket });
    }),
  );
  return { redirect: href("buckets"), message: `Deleted the bucket "${bucket}".` };
}
