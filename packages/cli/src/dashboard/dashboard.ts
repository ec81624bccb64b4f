import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline, Readable } from "node:stream";
import { BentoError, messageOf } from "@bento/core/internal";
import {
  browserStray,
  checkCsrf,
  checkHost,
  checkOrigin,
  isForDashboard,
  PAGE_HEADERS,
  readForm,
  SANDBOX,
} from "./guards.js";
import { BASE, href, html } from "./html.js";
import { layout } from "./layout.js";
import { upload } from "./pages/upload.js";
import { FORMS, PAGES } from "./routes.js";
import { Sessions } from "./sessions.js";
import type { SignIn } from "./sign-in.js";
import { STYLE } from "./style.js";
import { type Page, PageError, type Reply, type Site, type Visit } from "./visit.js";
import { link, notice } from "./widgets.js";

/** Answers the requests under `/ui`, and returns false for all others. */
export function createDashboard(
  site: Site,
  signIn: SignIn,
): (request: IncomingMessage, response: ServerResponse) => boolean {
  const sessions = new Sessions();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? "", "http://dashboard");
    const path = pathname.slice(BASE.length + 1);
    let visit: Visit | undefined;
    let reply: Reply;
    try {
      checkHost(request, site.engine.options.host);
      if (request.method === "POST") checkOrigin(request);
      const session = sessions.find(request);
      visit = session && {
        ...site,
        ...session,
        request,
        param: (name) => searchParams.get(name) ?? "",
        within: (work) => site.engine.within(site.engine.scopes.resolve(), work),
      };
      if (path === "style.css") reply = { headers: { "content-type": "text/css" }, content: STYLE };
      else if (path === "login") reply = await signIn(request, searchParams, sessions);
      else if (visit) reply = await route(path, visit, sessions);
      else
        reply = {
          redirect: href("login", { next: request.method === "GET" && path ? request.url : undefined }),
        };
    } catch (error) {
      reply = errorPage(error);
    }
    request.resume();
    send(response, reply, visit);
  }

  return (request, response) => {
    const stray = browserStray(request);
    if (stray) {
      if (stray === "home") send(response, { redirect: href("") }, undefined);
      else response.writeHead(204).end();
      return true;
    }
    if (!isForDashboard(request)) {
      // The S3 routes share the dashboard's origin.
      response.setHeader("content-security-policy", SANDBOX);
      return false;
    }
    answer(request, response).catch(() => response.destroy());
    return true;
  };
}

async function route(path: string, visit: Visit, sessions: Sessions): Promise<Reply> {
  const { request } = visit;
  if (request.method !== "POST") return (PAGES.get(path) ?? notFound)(visit);
  if (visit.readOnly) throw new PageError(403, "This view is read-only.");
  // An upload is streamed, so it checks its own token.
  if (path === "upload") return upload(visit);
  const fields = await readForm(request);
  checkCsrf(fields.get("csrf"), visit.csrf);
  if (path === "logout") return { redirect: href("login"), cookie: sessions.end(request) };
  return (FORMS.get(path) ?? notFound)(visit, fields);
}

function notFound(): never {
  throw new PageError(404, "The dashboard has no such page.");
}

function errorPage(error: unknown): Page {
  const known = error instanceof BentoError && error.cause instanceof PageError ? error.cause : error;
  const status = known instanceof PageError || known instanceof BentoError ? (known.status ?? 400) : 500;
  const title = status === 404 ? "Not found" : "That did not work";
  return {
    title,
    status,
    body: html`<h1>${title}</h1>${notice(messageOf(known), "bad")}<p>${link(href(""), "Back to the buckets")}</p>`,
  };
}

function send(response: ServerResponse, reply: Reply, visit: Visit | undefined): void {
  if ("redirect" in reply) {
    response
      .writeHead(303, {
        ...PAGE_HEADERS,
        location: reply.redirect,
        ...(reply.cookie && { "set-cookie": reply.cookie }),
      })
      .end();
  } else if ("content" in reply) {
    response.writeHead(200, { ...PAGE_HEADERS, "content-security-policy": SANDBOX, ...reply.headers });
    if (reply.content instanceof Readable) pipeline(reply.content, response, () => undefined);
    else response.end(reply.content);
  } else {
    response.writeHead(reply.status ?? 200, { ...PAGE_HEADERS, "content-type": "text/html; charset=utf-8" });
    response.end(layout(reply, visit).text);
  }
}
