import { type Content, Html, href, html } from "./html.js";
import { SCRIPT } from "./script.js";
import type { Page, Section, Visit } from "./visit.js";
import { csrfField } from "./widgets.js";

const PAGES: Record<Section, string> = {
  Test: "",
  Buckets: "buckets",
  Indexes: "indexes",
  SQL: "sql",
  Requests: "requests",
  Changes: "changes",
  Keys: "keys",
};

const LOGO = html`<svg viewBox="0 0 24 24" aria-hidden="true"><rect class="c0" x="1" y="1" width="10" height="22" rx="3"/><rect class="c1" x="13" y="1" width="10" height="10" rx="3"/><rect class="c2" x="13" y="13" width="10" height="10" rx="3"/></svg>`;

/** `visit` is absent until someone has signed in. */
export function layout(page: Page, visit?: Visit): Html {
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${page.title} · Bento</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="${href("style.css")}">
</head>
<body>
  <a class="skip" href="#main">Skip to the content</a>
  <header><span class="brand">${LOGO} Bento</span>${visit && navigation(visit, page.section)}</header>
  <main id="main" tabindex="-1">${visit && failureBanner(visit, page)}${visit?.flash?.content}${page.body}</main>
  ${page.hasScript && html`<script type="module">${new Html(SCRIPT)}</script>`}
</body>
</html>`;
}

function navigation(visit: Visit, current: Section | undefined): Html {
  const hidden = [...(visit.failure ? [] : ["Test", "Changes"]), visit.readOnly && "Keys"];
  const links = Object.entries(PAGES)
    .filter(([name]) => !hidden.includes(name))
    .map(
      ([name, page]) =>
        html`<a href="${href(page)}" aria-current="${name === current ? "page" : "false"}">${name}</a>`,
    );
  const account = visit.readOnly
    ? html`<span class="muted">Read-only</span>`
    : html`<form method="post" action="${href("logout")}">${csrfField(visit)}<span class="muted">${visit.user}</span> <button>Sign out</button></form>`;
  return html`<nav aria-label="Sections">${links}</nav>${account}`;
}

function failureBanner({ failure }: Visit, { section }: Page): Content {
  if (!failure) return undefined;
  const { test, file, omittedObjects, omittedBodies, omittedVectors } = failure;
  const objects = omittedObjects > 0 ? `${omittedObjects} objects, ` : "";
  const omitted =
    omittedObjects + omittedBodies + omittedVectors > 0 &&
    ` To bound its size, ${objects}${omittedBodies} bodies and ${omittedVectors} vectors were left out.`;
  if (section === "Test") return omitted && html`<p class="notice">${omitted.trim()}</p>`;
  return html`<p class="notice">The state in which <strong>${test}</strong> failed${file && html`, in <code>${file}</code>`}.${omitted}</p>`;
}
