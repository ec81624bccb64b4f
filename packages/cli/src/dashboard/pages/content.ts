import { existsSync } from "node:fs";
import { type CommandContext, type ObjectVersion, objects, type Version } from "@bento/core/internal";
import { PageError, type Reply, type Visit } from "../visit.js";

/** The version that the visit names, else the latest. */
export function findObject(
  { store }: CommandContext,
  visit: Visit,
): { versions: readonly Version[]; version: Version } {
  const path = `${visit.param("bucket")}/${visit.param("key")}`;
  const wanted = visit.param("version");
  const versions = objects.get(store, path)?.versions ?? [];
  const version = wanted ? versions.find(({ versionId }) => versionId === wanted) : versions[0];
  if (!version)
    throw new PageError(
      404,
      wanted ? `"${path}" has no version "${wanted}".` : `There is no object "${path}".`,
    );
  return { versions, version };
}

export function whyUnreadable(
  { store }: CommandContext,
  { encryption, body }: ObjectVersion,
): string | undefined {
  if (encryption.type === "SSE-C")
    return "It is encrypted with a customer's key, so only a client with that key can read it.";
  const whole = body.extents.every(({ blob }) => blob.data || existsSync(store.blobs.pathOf(blob.id)));
  return whole ? undefined : "Its bytes are not in this folder. A saved test leaves out large bodies.";
}

/** An object's bytes, to show as an image or to download. */
export function objectContent(visit: Visit): Promise<Reply> {
  return visit.within((context) => {
    const { version } = findObject(context, visit);
    if (version.deleteMarker)
      throw new PageError(404, "This version is a delete marker, which has no content.");
    const unreadable = whyUnreadable(context, version);
    if (unreadable) throw new PageError(409, unreadable);
    const image = visit.param("download")
      ? undefined
      : /^image\/[\w.+-]+/i.exec(version.headers.ContentType)?.[0];
    const name = encodeURIComponent(visit.param("key").split("/").at(-1) || "object").replace(
      /['()*]/g,
      (unit) => `%${unit.charCodeAt(0).toString(16)}`,
    );
    const headers = {
      "content-type": image ?? "application/octet-stream",
      "content-length": String(version.body.size),
      "content-disposition": `${image ? "inline" : "attachment"}; filename*=UTF-8''${name}`,
    };
    return { headers, content: context.bodies.content(version.body) };
  });
}
