import dns from "node:dns";
import http2, { type ClientHttp2Session, type SecureClientSessionOptions } from "node:http2";
import type { LookupFunction } from "node:net";
import { URL } from "node:url";
import { realSetImmediate } from "../../support/real-time.js";
import { headerIn, isLoopback, type Outgoing, patch, placeOf, traffic } from "./outgoing.js";

type Options = SecureClientSessionOptions & { lookup?: LookupFunction; signal?: AbortSignal };
type Connect = (authority: string | URL, ...rest: unknown[]) => ClientHttp2Session;

/**
 * A session connects before its first request shows a signature. Putting off the name's look-up by
 * one turn lets the guard see that request, and abort, before anything has left the machine.
 */
function abortable(options: Options | undefined, signal: AbortSignal): Options {
  const lookup = options?.lookup ?? (dns.lookup as LookupFunction);
  return {
    signal,
    ...options,
    lookup: (...args) => void realSetImmediate(() => signal.aborted || lookup(...args)),
  };
}

/** Tests share a session, so each request is tagged as it is made. */
function watchSession(
  session: ClientHttp2Session,
  place: Omit<Outgoing, "authorization">,
  abort?: () => void,
): void {
  patch<ClientHttp2Session["request"]>(session, "request", (request) => (headers, options) => {
    const added = traffic.watcher?.tag(place);
    if (added) return request.call(session, { ...added, ...headers }, options);
    try {
      const authorization = headerIn(headers, "authorization");
      traffic.watcher?.guard?.({ ...place, path: String(headers?.[":path"] ?? "/"), authorization });
    } catch (error) {
      // The caller hears the guard's error; the session's own would only be an uncaught echo.
      if (session.connecting) session.on("error", () => undefined);
      if (session.connecting) abort?.();
      throw error;
    }
    return request.call(session, headers, options);
  });
}

/** True if it was not patched yet. */
export function patchHttp2(): boolean {
  return patch<Connect>(http2, "connect", (connect) => (authority, ...rest) => {
    const href = typeof authority === "string" ? authority : authority?.href;
    if (!URL.canParse(href)) return connect(authority, ...rest);
    const place = placeOf(new URL(href));
    const guard = isLoopback(place.hostname) ? undefined : traffic.watcher?.guard;
    guard?.({ ...place, authorization: undefined });
    const controller = guard && new AbortController();
    const options = (typeof rest[0] === "function" ? undefined : rest.shift()) as Options | undefined;
    const session = connect(authority, controller ? abortable(options, controller.signal) : options, ...rest);
    watchSession(session, place, () => controller?.abort());
    return session;
  });
}
