// Carries a test's scope into the handlers of the servers in its own process. Node runs those as
// whichever code started the server, and which of a request's events keep a context varies by version.
import type { EventEmitter } from "node:events";
import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import net from "node:net";
import { URLSearchParams } from "node:url";
import { SCOPE_HEADER } from "../../service/scope-header.js";
import { processState } from "../../support/process-state.js";
import { currentScopes, type ScopesByPort } from "./current-scope.js";
import { currentRouter, patch } from "./outgoing.js";

/** Holds the sender's scopes. It is removed on arrival, so the app never sees it. */
export const CALLER_HEADER = "x-bento-caller";

const REQUEST_EVENTS = new Set<unknown>([
  "request",
  "checkContinue",
  "checkExpectation",
  "upgrade",
  "connect",
]);

// Weak, so that a server which was never closed does not keep its test file's sandbox alive.
const servers = processState("ownServers", () => new Set<WeakRef<net.Server>>());

export function isOwnServer(portOrPath: string): boolean {
  for (const reference of servers) {
    const server = reference.deref();
    if (!server) servers.delete(reference);
    const address = server?.address();
    if (address && portOrPath === (typeof address === "string" ? address : String(address.port))) return true;
  }
  return false;
}

export function patchServers(): void {
  patch<net.Server["listen"]>(
    net.Server.prototype,
    "listen",
    (listen) =>
      function (this: net.Server, ...args: unknown[]) {
        watch(this);
        return Reflect.apply(listen, this, args);
      },
  );
}

function watch(server: net.Server): void {
  // A plain TCP server, such as a test's proxy, would see the header.
  if (!("setTimeout" in server)) return;
  const reference = new WeakRef(server);
  servers.add(reference);
  server.once("close", () => servers.delete(reference));
  patch<EventEmitter["emit"]>(server, "emit", (emit) => (event, ...args) => {
    const dispatch = (): boolean => emit.call(server, event, ...args);
    const scopes = scopesFor(event, args);
    if (!scopes) return dispatch();
    for (const emitter of args) if (typeof emitter?.emit === "function") bindEvents(emitter, scopes);
    return currentScopes.run(scopes, dispatch);
  });
}

function scopesFor(event: unknown, [request, ...rest]: unknown[]): ScopesByPort | undefined {
  const router = currentRouter();
  if (!router || (event !== "stream" && !REQUEST_EVENTS.has(event))) return undefined;
  const message = request as IncomingMessage;
  // HTTP/2 makes its "request" while it emits its "stream", so the scopes are in force by then.
  if (message.httpVersionMajor === 2) return currentScopes.getStore();
  const headers = event === "stream" ? (rest[0] as IncomingHttpHeaders) : message.headers;
  const carried = headers?.[CALLER_HEADER] as string | undefined;
  if (carried !== undefined) {
    // Node makes this from the raw headers when it is first read, by their original count.
    delete message.headersDistinct?.[CALLER_HEADER];
    delete headers[CALLER_HEADER];
    removeRawHeader(event === "stream" ? (rest[2] as string[] | undefined) : message.rawHeaders);
  }
  return router.scopesOfIncoming(
    carried === undefined ? undefined : Object.fromEntries(new URLSearchParams(carried)),
    headers?.[SCOPE_HEADER] as string | undefined,
  );
}

function removeRawHeader(raw: string[] = []): void {
  const at = raw.findIndex((text, i) => i % 2 === 0 && text.toLowerCase() === CALLER_HEADER);
  if (at >= 0) raw.splice(at, 2);
}

function bindEvents(emitter: EventEmitter, scopes: ScopesByPort): void {
  patch<EventEmitter["emit"]>(
    emitter,
    "emit",
    (emit) =>
      (...args) =>
        currentScopes.run(scopes, () => emit.apply(emitter, args)),
  );
}
