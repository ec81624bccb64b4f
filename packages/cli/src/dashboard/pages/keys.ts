import { href, html } from "../html.js";
import { paged } from "../paging.js";
import type { Done, Page, Visit } from "../visit.js";
import { badge, confirmed, csrfField, facts, table, time } from "../widgets.js";

const PAGE_SIZE = 100;

export async function keysPage(visit: Visit): Promise<Page> {
  const { shown, pager } = paged(visit, await visit.engine.command("key.list", undefined), PAGE_SIZE);
  const rows = shown.map(({ accessKeyId, user, readOnly, policy, createdAt, revokedAt }) => [
    html`<code>${accessKeyId}</code>`,
    user,
    [readOnly ? "Read-only" : "Read and write", policy && ", within its policy"],
    time(createdAt),
    revokedAt === undefined
      ? confirmed(visit, href("keys/revoke", { key: accessKeyId }), "Revoke", "Yes, revoke this key")
      : badge("revoked", "bad"),
  ]);
  const body = html`<h1>Access keys</h1>
    <form class="toolbar start" method="post" action="${href("keys/create")}">
      ${csrfField(visit)}<label class="inline"><input type="checkbox" name="readOnly"> Read-only</label><button class="primary">Create a key</button>
    </form>
    ${table(["Access key id", "User", "Access", "Created (UTC)", ""], rows, "No keys are stored in this data folder.")}${pager}`;
  return { title: "Access keys", section: "Keys", body };
}

export async function createKey(visit: Visit, fields: URLSearchParams): Promise<Done> {
  const key = await visit.engine.command("key.create", {
    user: visit.user,
    readOnly: fields.has("readOnly"),
  });
  const values = facts([
    ["AWS_ACCESS_KEY_ID", html`<code id="new-key">${key.accessKeyId}</code>`],
    ["AWS_SECRET_ACCESS_KEY", html`<code id="new-secret">${key.secretAccessKey}</code>`],
  ]);
  const message = html`<section class="card padded" role="status"><h2>Copy the secret now: the dashboard shows it only once</h2>${values}</section>`;
  return { redirect: href("keys"), message };
}

export async function revokeKey(visit: Visit): Promise<Done> {
  await visit.engine.command("key.revoke", { accessKeyId: visit.param("key") });
  return { redirect: href("keys") };
}
