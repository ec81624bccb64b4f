import { buckets, presignUrl } from "@bento/core/internal";
import { type Content, href, html } from "../html.js";
import { type Done, PageError, type Visit } from "../visit.js";
import { formPanel } from "../widgets.js";

const LIFETIMES = new Map([
  ["15 minutes", 900],
  ["1 hour", 3600],
  ["1 day", 86_400],
  ["7 days", 604_800],
]);

export function presignForm(visit: Visit): Content {
  const [bucket, key, version] = ["bucket", "key", "version"].map(visit.param);
  return formPanel(
    visit,
    href("presign", { bucket, key, version }),
    "Presigned link",
    html`<label>Valid for <select name="lifetime">${[...LIFETIMES.keys()].map((name) => html`<option>${name}</option>`)}</select></label>
    <button class="primary">Make a link</button>`,
  );
}

export async function presign(visit: Visit, fields: URLSearchParams): Promise<Done> {
  const [bucket, key, version] = [visit.param("bucket"), visit.param("key"), visit.param("version")];
  const lifetime = fields.get("lifetime") ?? "";
  const expiresIn = LIFETIMES.get(lifetime);
  if (!expiresIn) throw new PageError(400, "Choose how long the link is valid.");
  const { engine } = visit;
  const keys = await engine.command("key.list", undefined);
  if (!engine.options.credentials && !keys.some(({ revokedAt }) => revokedAt === undefined))
    throw new PageError(409, "Every access key is revoked, so none can sign a link. Create one under Keys.");
  const { region, credentials } = await engine.command("connection", undefined);
  const url = presignUrl({
    // The signature covers the host, so it must be the one that this browser reaches.
    endpoint: `http://${visit.request.headers.host}`,
    method: "GET",
    bucket,
    key,
    region: await visit.within(({ store }) => buckets.get(store, bucket)?.region ?? region),
    credentials,
    signedAt: Date.now(),
    expiresIn,
    query: version ? [["versionId", version]] : [],
  });
  const message = html`<section class="card padded" role="status"><h2>Anyone with this link can download the object for ${lifetime}</h2>
    <pre id="presigned" class="copy" tabindex="0">${url}</pre></section>`;
  return { redirect: href("object", { bucket, key, version }), message };
}
