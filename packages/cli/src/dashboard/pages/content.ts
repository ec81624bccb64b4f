import { type CommandContext, type ObjectVersion, objects, type Version } from "@bento/core/internal";
import { formatSize } from "../../terminal/format.js";
import { PDF_POLICY } from "../guards.js";
import { type Html, href, html } from "../html.js";
import { mediaTypeOf, PDF, readText, whyUnreadable } from "../media.js";
import { PageError, type Reply, type Visit } from "../visit.js";
import { link, note } from "../widgets.js";

const PREVIEW_BYTES = 64 * 1024;

/** `before` is set for the object as it was when a failed test began. */
export type ObjectAddress = { bucket: string; key: string; before?: string };

/** The version that the visit names, else the latest. */
export function findObject(
  { store, scope }: CommandContext,
  visit: Visit,
): { versions: readonly Version[]; version: Version } {
  const path = `${visit.param("bucket")}/${visit.param("key")}`;
  const wanted = visit.param("version");
  const versions =
    objects.get(visit.failure && visit.param("before") ? scope.start : store, path)?.versions ?? [];
  const version = wanted ? versions.find(({ versionId }) => versionId === wanted) : versions[0];
  if (!version)
    throw new PageError(
      404,
      wanted ? `"${path}" has no version "${wanted}".` : `There is no object "${path}".`,
    );
  return { versions, version };
}

export function preview(context: CommandContext, address: ObjectAddress, version: ObjectVersion): Html {
  const unreadable = whyUnreadable(context, version);
  if (unreadable) return note(unreadable);
  if (version.body.size === 0) return note("The object is empty.");
  const source = href("content", { ...address, version: version.versionId });
  const type = mediaTypeOf(context, version);
  if (type === PDF)
    return html`<iframe class="preview" src="${source}#navpanes=0" title="The object's PDF" loading="lazy"></iframe><p>${link(source, "Open the PDF")}</p>`;
  // No script runs in an image, even in SVG.
  if (type) return html`<img class="preview" src="${source}" alt="The image ${address.key}">`;
  const read = readText(context, address.key, version, PREVIEW_BYTES);
  if (!read) return note("It is not text, an image or a PDF. Download it to look inside.");
  return html`<pre tabindex="0">\n${read.text.replaceAll("\r\n", "\n")}</pre>${read.isCut && note(`Only the first ${formatSize(PREVIEW_BYTES)} is shown.`)}`;
}

/** An object's bytes, to show as an image or a PDF, or to download. */
export function objectContent(visit: Visit): Promise<Reply> {
  return visit.within((context) => {
    const { version } = findObject(context, visit);
    if (version.deleteMarker)
      throw new PageError(404, "This version is a delete marker, which has no content.");
    const unreadable = whyUnreadable(context, version);
    if (unreadable) throw new PageError(409, unreadable);
    const type = visit.param("download") ? undefined : mediaTypeOf(context, version);
    const name = encodeURIComponent(visit.param("key").split("/").at(-1) || "object").replace(
      /['()*]/g,
      (unit) => `%${unit.charCodeAt(0).toString(16)}`,
    );
    const headers = {
      "content-type": type ?? "application/octet-stream",
      "content-length": String(version.body.size),
      "content-disposition": `${type ? "inline" : "attachment"}; filename*=UTF-8''${name}`,
      ...(type === PDF && { "content-security-policy": PDF_POLICY }),
    };
    return { headers, content: context.bodies.content(version.body) };
  });
}
