import type { IncomingMessage } from "node:http";
import { type Engine, users } from "@bento/core/internal";
import { readForm } from "./guards.js";
import { href, html } from "./html.js";
import { isSameToken, type Sessions } from "./sessions.js";
import type { Page, Reply } from "./visit.js";
import { notice } from "./widgets.js";

const MAX_ATTEMPTS = 10;
const WINDOW_MS = 60_000;

/** Answers `/ui/login`. */
export type SignIn = (request: IncomingMessage, query: URLSearchParams, sessions: Sessions) => Promise<Reply>;

export function signInByPassword(engine: Engine): SignIn {
  let attempts: number[] = [];
  return async (request, query, sessions) => {
    // Only a page of the dashboard, so that a link cannot lead elsewhere through it.
    const next = /^\/ui\/[a-z]+(\?[!-~]*)?$/.exec(query.get("next") ?? "")?.[0];
    if (request.method !== "POST") return form(200, next);
    const fields = await readForm(request);
    const [name, password] = [fields.get("name") ?? "", fields.get("password") ?? ""];
    attempts = attempts.filter((time) => time > Date.now() - WINDOW_MS);
    if (attempts.length >= MAX_ATTEMPTS)
      return form(429, next, name, "Too many attempts. Wait a minute and try again.");
    // Counted before the slow hash, so that parallel guesses are counted too.
    attempts.push(Date.now());
    // Every password has a salt of its own, so this changes with it and goes with the user.
    const salt = (): string | undefined => users.get(engine.scopes.resolve().store, name)?.scrypt.salt;
    const signedInWith = salt();
    if (!(await engine.command("user.verify", { name, password })))
      return form(401, next, name, "The name or the password is wrong.");
    attempts.pop();
    return {
      redirect: next ?? href(""),
      cookie: sessions.start(request, name, () => salt() === signedInWith),
    };
  };
}

/** For a read-only view, which has no users: the link that the command printed is the password. */
export function signInByLink(token: string): SignIn {
  return async (request, query, sessions) => {
    if (isSameToken(query.get("token"), token))
      return { redirect: href(""), cookie: sessions.start(request, "viewer") };
    const body = html`<section class="card sign-in"><h1>Bento</h1><p>Open the link that <code>bento open</code> printed.</p></section>`;
    return { title: "Sign in", status: 401, body };
  };
}

function form(status: number, next: string | undefined, name = "", problem?: string): Page {
  const body = html`<form class="card sign-in" method="post" action="${href("login", { next })}">
    <h1>Sign in</h1>
    ${problem && notice(problem, "bad")}
    <label>Name <input name="name" value="${name}" autocomplete="username" required autofocus></label>
    <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
    <button class="primary">Sign in</button>
    <p class="muted">The first start of <code>bento serve</code> printed a password. <code>bento user create</code> makes another user.</p>
  </form>`;
  return { title: "Sign in", status, body };
}
