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
import { BASE, Html, href, html } from "./html.js";
import { layout } from "./layout.js";
import { upload } from "./pages/upload.js";
import { FORMS, PAGES } from "./routes.js";
import { type Session, Sessions } from "./sessions.js";
import type { SignIn } from "./sign-in.js";
import { STYLE } from "./style.js";
import { type Done, type Page, PageError, type Reply, type Site, type Visit } from "./visit.js";
import { link, notice } from "./widgets.js";

// A page of selected keys, each of 1,024 bytes at its longest encoding.
const MAX_SELECTION_BYTES = 1024 * 1024;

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
        user: session.user,
        csrf: session.csrf,
        flash: takeFlash(session, request),
        here: (changes) => href(path, { ...Object.fromEntries(searchParams), ...changes }),
        request,
        param: (name) => searchParams.get(name) ?? "",
        within: (work) => site.engine.within(site.engine.scopes.resolve(), work),
      };
      if (path === "style.css") reply = { headers: { "content-type": "text/css" }, content: STYLE };
      else if (path === "login") reply = await signIn(request, searchParams, sessions);
      else if (visit && session)
        reply =
          request.method === "POST"
            ? await submit(path, visit, session, sessions)
            : await (PAGES.get(path) ?? notFound)(visit);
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

async function submit(path: string, visit: Visit, session: Session, sessions: Sessions): Promise<Reply> {
  const { request } = visit;
  if (visit.readOnly) throw new PageError(403, "This view is read-only.");
  // An upload is streamed, so it checks its own token.
  if (path === "upload") return redirectAfter(session, request, () => upload(visit));
  const fields = await readForm(request, MAX_SELECTION_BYTES);
  checkCsrf(fields.get("csrf"), visit.csrf);
  if (path === "logout") return { redirect: href("login"), cookie: sessions.end(request) };
  const handle = FORMS.get(path) ?? notFound();
  return redirectAfter(session, request, () => handle(visit, fields), fields);
}

/** A form that fails redirects too, or a reload would try it again and might then succeed. */
async function redirectAfter(
  { flashes }: Session,
  request: IncomingMessage,
  work: () => Promise<Done>,
  typed?: URLSearchParams,
): Promise<Reply> {
  try {
    const { redirect, message } = await work();
    if (message)
      flashes.set(redirect, { content: message instanceof Html ? message : notice(message, "good") });
    return { redirect };
  } catch (error) {
    const cause = causeOf(error);
    // A forged form keeps its status, and can never succeed.
    if (cause instanceof PageError && cause.status === 403) throw error;
    const redirect =
      /^https?:\/\/[^/]+(\/ui\/[a-z]+(?:\?[!-~]*)?)$/.exec(request.headers.referer ?? "")?.[1] ?? href("");
    flashes.set(redirect, { content: notice(messageOf(cause), "bad"), action: request.url, typed });
    return { redirect };
  }
}

function takeFlash({ flashes }: Session, { method, url = "" }: IncomingMessage): Visit["flash"] {
  if (method !== "GET") return undefined;
  const flash = flashes.get(url);
  flashes.delete(url);
  return flash;
}

function causeOf(error: unknown): unknown {
  return error instanceof BentoError && error.cause instanceof PageError ? error.cause : error;
}

function notFound(): never {
  throw new PageError(404, "The dashboard has no such page.");
}

function errorPage(error: unknown): Page {
  const known = causeOf(error);
  const status = known instanceof PageError || known instanceof BentoError ? (known.status ?? 400) : 500;
  const title = status === 404 ? "Not found" : "That did not work";
  return {
    title,
    status,
    body: html`<h1>${title}</h1>${notice(messageOf(known), "bad")}<p>${link(href("buckets"), "Back to the buckets")}</p>`,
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
  } else if ("unchanged" in reply) {
    response.writeHead(204, PAGE_HEADERS).end();
  } else if ("content" in reply) {
    response.writeHead(200, { ...PAGE_HEADERS, "content-security-policy": SANDBOX, ...reply.headers });
    if (reply.content instanceof Readable) pipeline(reply.content, response, () => undefined);
    else response.end(reply.content);
  } else {
    response.writeHead(reply.status ?? 200, { ...PAGE_HEADERS, "content-type": "text/html; charset=utf-8" });
    response.end(layout(reply, visit).text);
  }
}
